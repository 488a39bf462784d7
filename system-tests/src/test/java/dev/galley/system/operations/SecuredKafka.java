package dev.galley.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.FreePorts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;

/** A broker whose clients need TLS and a SCRAM login, and which makes no topic unasked. */
final class SecuredKafka {
    static final String PASSWORD = "the-password-for-kafka";

    private final int port = FreePorts.next();
    private final Path folder;
    private final Path caFile;
    private final JavaProcess format;

    SecuredKafka(Path folder, SelfSignedCertificate certificate, Path caFile) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.caFile = caFile;
        int controller = FreePorts.next();
        Files.copy(certificate.keyStore(), folder.resolve("broker.p12"));
        Files.writeString(folder.resolve("server.properties"), """
                process.roles=broker,controller
                node.id=1
                log.dirs=data
                listeners=SASL_SSL://127.0.0.1:%d,OWN://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d
                listener.security.protocol.map=SASL_SSL:SASL_SSL,OWN:PLAINTEXT,CONTROLLER:PLAINTEXT
                inter.broker.listener.name=OWN
                controller.listener.names=CONTROLLER
                controller.quorum.voters=1@127.0.0.1:%d
                ssl.keystore.type=PKCS12
                ssl.keystore.location=broker.p12
                ssl.keystore.password=%s
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
                auto.create.topics.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                log.cleaner.dedupe.buffer.size=8388608
                """.formatted(
                        port, FreePorts.next(), controller, controller, SelfSignedCertificate.PASSWORD));
        format = JavaProcess.server(
                folder,
                Map.of(),
                "kafka.tools.StorageTool",
                "format",
                "--config=server.properties",
                "--cluster-id=Z2FsbGV5LW9wZXJhdGlvbg",
                "--add-scram=SCRAM-SHA-512=[name=galley,password=" + PASSWORD + "]");
    }

    JavaProcess start() throws IOException {
        assertThat(format.awaitExit()).as(format::log).isZero();
        return JavaProcess.server(folder, Map.of(), "kafka.Kafka", "server.properties");
    }

    Map<String, String> settings() {
        return client(PASSWORD).entrySet().stream()
                .collect(Collectors.toMap(
                        property -> "KAFKA_"
                                + property.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                        Map.Entry::getValue));
    }

    Admin admin(String password) {
        return Admin.create(new HashMap<String, Object>(client(password)));
    }

    private Map<String, String> client(String password) {
        return Map.of(
                "bootstrap.servers",
                "127.0.0.1:" + port,
                "security.protocol",
                "SASL_SSL",
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                caFile.toString(),
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"galley\" password=\""
                        + password + "\";");
    }
}
