package dev.galley.containers;

import dev.galley.local.folder.Endpoints;
import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.testcontainers.containers.wait.strategy.Wait;

public final class KafkaContainer {

    static final String IMAGE = "apache/kafka:4.4.0";

    private KafkaContainer() {}

    public static void main(String[] args) throws IOException {
        var settings = new Properties();
        try (InputStream in = KafkaContainer.class.getResourceAsStream("/kafka.env")) {
            settings.load(in);
        }
        settings.setProperty("KAFKA_ADVERTISED_LISTENERS", "PLAINTEXT://" + Endpoints.HOST + ":" + args[0]);

        ServerContainer kafka = new ServerContainer(IMAGE, 9092, Wait.forLogMessage(".*Kafka Server started.*", 1))
                .withFolder("volume", "/var/lib/kafka/data")
                // The image writes to these two, and they belong to a user of its own.
                .withFolder("config", "/opt/kafka/config")
                .withFolder("logs", "/opt/kafka/logs");
        settings.stringPropertyNames().forEach(name -> kafka.addEnv(name, settings.getProperty(name)));
        kafka.startAndForward(Integer.parseInt(args[0]));
        kafka.failWhenStopped();
    }
}
