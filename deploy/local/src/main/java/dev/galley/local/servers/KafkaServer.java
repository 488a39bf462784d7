package dev.galley.local.servers;

import dev.galley.local.folder.Endpoints;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;

/** A Kafka broker that is its own KRaft controller. */
public final class KafkaServer {

    private static final String SETTINGS = "server.properties";

    private KafkaServer() {}

    public static void main(String[] args) throws IOException {
        writeSettings(Endpoints.HOST + ":" + args[0], System.getenv("CONTROLLER_ADDRESS"));
        if (!Files.exists(Path.of("data", "meta.properties"))) {
            String[] format = {"format", "--config", SETTINGS, "--cluster-id=" + Uuid.randomUuid()};
            if (StorageTool.execute(format, System.out) != 0) {
                throw new IOException("Kafka's data folder could not be formatted");
            }
        }
        Kafka.main(new String[] {SETTINGS});
    }

    private static void writeSettings(String broker, String controller) throws IOException {
        var settings = new Properties();
        try (InputStream in = KafkaServer.class.getResourceAsStream("/kafka.properties")) {
            settings.load(in);
        }
        settings.setProperty("listeners", "PLAINTEXT://" + broker + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", "PLAINTEXT://" + broker);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        try (OutputStream out = Files.newOutputStream(Path.of(SETTINGS))) {
            settings.store(out, "Replaced at each start");
        }
    }
}
