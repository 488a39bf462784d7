package dev.galley.local.servers;

import static dev.galley.local.supervision.JavaCommand.C1_COMPILER_ONLY;

import dev.galley.local.servers.ServerConnections.Bucket;
import dev.galley.local.supervision.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs each server as a process of its own, so that each can fail, and be made to fail, alone. */
final class EmbeddedServers implements ServerProvider {

    @Override
    public List<Program> programs(ServerConnections servers, ServerProgramFactory factory) {
        var postgres = new PostgresServer(
                factory.folder(), servers.articles().port(), List.of(servers.articles(), servers.notifications()));
        return List.of(postgres, kafka(factory), s3(factory, servers.bucket()), smtp(factory));
    }

    private static Program kafka(ServerProgramFactory factory) {
        return factory.create(
                "kafka",
                factory.folder().subfolder("kafka"),
                List.of("-Xmx512m", C1_COMPILER_ONLY),
                KafkaServer.class,
                Map.of("CONTROLLER_ADDRESS", factory.endpoints().address("kafka-controller")));
    }

    private static Program s3(ServerProgramFactory factory, Bucket bucket) {
        Map<String, String> settings = new HashMap<>(bucket.serviceAccounts());
        settings.put("BUCKET", bucket.name());
        settings.put("ACCESS_KEY", bucket.owner().access());
        settings.put("SECRET_KEY", bucket.owner().secret());
        return factory.create("s3", factory.folder().subfolder("s3"), List.of("-Xmx1g"), S3Server.class, settings);
    }

    private static Program smtp(ServerProgramFactory factory) {
        return factory.create(
                "smtp", factory.folder().mail(), List.of("-Xmx64m", C1_COMPILER_ONLY), MailSink.class, Map.of());
    }
}
