package dev.galley.local.servers;

import dev.galley.local.supervision.Program;
import java.util.List;
import java.util.ServiceLoader;

/** Where PostgreSQL, Kafka, the S3 server and the mail sink come from. */
public interface ServerProvider {

    /** The embedded servers, unless a jar on the class path offers others. */
    static ServerProvider find() {
        return ServiceLoader.load(ServerProvider.class).findFirst().orElseGet(EmbeddedServers::new);
    }

    /** The programs postgres, kafka, s3 and smtp, which accept the given connections. */
    List<Program> programs(ServerConnections servers, ServerProgramFactory factory);
}
