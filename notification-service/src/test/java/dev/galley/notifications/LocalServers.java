package dev.galley.notifications;

import dev.galley.local.postgres.LocalDatabase;
import dev.galley.local.postgres.LocalPostgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.net.InetAddress;
import java.util.Map;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.SMTPServer;

/**
 * The servers behind every {@code @QuarkusTest} of this module, which all share one start of the application:
 * PostgreSQL, and a mail server that refuses addresses which begin with {@code unknown} and accepts all others.
 */
@QuarkusTestResource(LocalServers.class)
public final class LocalServers implements QuarkusTestResourceLifecycleManager {

    private LocalPostgres postgres;
    private SMTPServer smtp;

    @Override
    public Map<String, String> start() {
        postgres = TestDatabase.startServer();
        LocalDatabase database = postgres.createDatabase("notifications", "secret");
        smtp = SMTPServer.port(0)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .messageHandler((context, from, to, data) -> {
                    if (to.startsWith("unknown")) {
                        throw new RejectException(550, "No such user");
                    }
                })
                .build();
        smtp.start();
        return Map.of(
                "galley.database.url", database.url(),
                "galley.database.username", database.username(),
                "galley.database.password", database.password(),
                "galley.smtp.host", "127.0.0.1",
                "galley.smtp.port", Integer.toString(smtp.getPortAllocated()));
    }

    @Override
    public void stop() {
        if (smtp != null) {
            smtp.stop();
        }
        if (postgres != null) {
            postgres.close();
        }
    }
}
