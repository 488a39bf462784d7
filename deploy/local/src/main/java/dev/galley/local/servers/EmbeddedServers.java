package dev.galley.local.servers;

import static dev.galley.local.supervision.JavaProgram.QUICK_COMPILER;

import dev.galley.local.servers.Servers.Bucket;
import dev.galley.local.supervision.Program;
import java.util.List;
import java.util.Map;

/** Runs each server as a process of its own, so that each can fail, and be made to fail, alone. */
final class EmbeddedServers implements ServerProvider {

    @Override
    public List<Program> programs(Servers servers, ServerSite site) {
        var postgres = new PostgresServer(
                site.folder(), servers.articles().port(), List.of(servers.articles(), servers.notifications()));
        return List.of(postgres, kafka(site), s3(site, servers.bucket()), smtp(site));
    }

    private static Program kafka(ServerSite site) {
        return site.program(
                "kafka",
                site.folder().subfolder("kafka"),
                List.of("-Xmx512m", QUICK_COMPILER),
                KafkaServer.class,
                Map.of("CONTROLLER_ADDRESS", site.endpoints().address("kafka-controller")));
    }

    private static Program s3(ServerSite site, Bucket bucket) {
        return site.program(
                "s3",
                site.folder().subfolder("s3"),
                List.of("-Xmx1g"),
                S3Server.class,
                Map.of("BUCKET", bucket.name(), "ACCESS_KEY", bucket.accessKey(), "SECRET_KEY", bucket.secretKey()));
    }

    private static Program smtp(ServerSite site) {
        return site.program("smtp", site.folder().mail(), List.of("-Xmx64m", QUICK_COMPILER), MailSink.class, Map.of());
    }
}
