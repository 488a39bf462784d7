package dev.galley.containers;

import static dev.galley.local.supervision.JavaProgram.QUICK_COMPILER;

import dev.galley.local.servers.ServerProvider;
import dev.galley.local.servers.ServerSite;
import dev.galley.local.servers.Servers;
import dev.galley.local.supervision.Program;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Runs each server in a container that a process of its own holds. To the launcher, and to a test that kills or
 * suspends it, that process is the server.
 */
public final class ContainerServers implements ServerProvider {

    @Override
    public List<Program> programs(Servers servers, ServerSite site) {
        return List.of(
                holder(
                        site,
                        "postgres",
                        PostgresContainer.class,
                        Map.of(
                                "POSTGRES_PASSWORD", UUID.randomUUID().toString(),
                                "ARTICLES_DATABASE_PASSWORD", servers.articles().password(),
                                "NOTIFICATIONS_DATABASE_PASSWORD",
                                        servers.notifications().password())),
                holder(site, "kafka", KafkaContainer.class, Map.of()),
                holder(
                        site,
                        "s3",
                        S3Container.class,
                        Map.of(
                                "BUCKET", servers.bucket().name(),
                                "ROOT_ACCESS_KEY", servers.bucket().accessKey(),
                                "ROOT_SECRET_KEY", servers.bucket().secretKey())),
                holder(
                        site,
                        "smtp",
                        MailpitContainer.class,
                        Map.of("MAILBOX", site.folder().mail().toString())));
    }

    private static Program holder(ServerSite site, String name, Class<?> main, Map<String, String> settings) {
        return site.program(name, site.folder().subfolder(name), List.of("-Xmx128m", QUICK_COMPILER), main, settings);
    }
}
