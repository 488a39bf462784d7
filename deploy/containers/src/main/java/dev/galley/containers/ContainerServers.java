package dev.galley.containers;

import static dev.galley.local.supervision.JavaCommand.C1_COMPILER_ONLY;

import dev.galley.local.servers.ServerConnections;
import dev.galley.local.servers.ServerProgramFactory;
import dev.galley.local.servers.ServerProvider;
import dev.galley.local.supervision.Program;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Runs each server in a container, which a Java process of its own starts and stops. To the launcher, and to a test
 * that kills or suspends it, that process is the server.
 */
public final class ContainerServers implements ServerProvider {

    @Override
    public List<Program> programs(ServerConnections servers, ServerProgramFactory factory) {
        return List.of(
                containerProgram(
                        factory,
                        "postgres",
                        PostgresContainer.class,
                        Map.of(
                                "POSTGRES_PASSWORD", UUID.randomUUID().toString(),
                                "ARTICLES_DATABASE_PASSWORD", servers.articles().password(),
                                "NOTIFICATIONS_DATABASE_PASSWORD",
                                        servers.notifications().password())),
                containerProgram(factory, "kafka", KafkaContainer.class, Map.of()),
                containerProgram(
                        factory, "s3", S3Container.class, servers.bucket().serviceAccounts()),
                containerProgram(
                        factory,
                        "smtp",
                        MailpitContainer.class,
                        Map.of("MAILBOX", factory.folder().mail().toString())));
    }

    private static Program containerProgram(
            ServerProgramFactory factory, String name, Class<?> main, Map<String, String> settings) {
        return factory.create(
                name, factory.folder().subfolder(name), List.of("-Xmx128m", C1_COMPILER_ONLY), main, settings);
    }
}
