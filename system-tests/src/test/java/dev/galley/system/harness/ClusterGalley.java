package dev.galley.system.harness;

import dev.galley.containers.MailCollector;
import dev.galley.testing.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The Kubernetes trial, as the pod that {@code deploy/test-kubernetes} puts beside it sees it: through its Services. */
public final class ClusterGalley {
    private static final Map<String, String> ENDPOINTS =
            Map.of("api", "article-service:8080", "kafka", "kafka:9092", "postgres", "postgres:5432");
    /** The variable that holds each secret, by its file in a data folder. */
    private static final Map<String, String> SECRETS = Map.of(
            "admin-token", "GALLEY_ADMIN_TOKEN",
            "secrets/articles-database-password", "ARTICLES_DATABASE_PASSWORD",
            "secrets/notifications-database-password", "NOTIFICATIONS_DATABASE_PASSWORD");

    private final Galley galley;
    private final MailCollector mailpit;

    public ClusterGalley() throws IOException {
        Path data = Files.createTempDirectory("galley-");
        Files.createDirectory(data.resolve("secrets"));
        Files.writeString(data.resolve("endpoints.json"), Json.write(ENDPOINTS));
        for (Map.Entry<String, String> secret : SECRETS.entrySet()) {
            Files.writeString(data.resolve(secret.getKey()), System.getenv(secret.getValue()));
        }
        galley = Galley.attachTo(data);
        // Collecting takes mail out of Mailpit, so all programs in the pod share one mailbox.
        Path mailbox = Files.createDirectories(data.resolveSibling("mail"));
        Files.createSymbolicLink(data.resolve("mail"), mailbox);
        mailpit = new MailCollector(URI.create("http://mailpit:8025"), mailbox, data);
    }

    public Galley galley() {
        return galley;
    }

    /** Moves all that Mailpit holds into {@link Galley#mailbox}. */
    public void collectMail() {
        int before;
        do {
            before = galley.mailbox().all().size();
            mailpit.collect();
        } while (galley.mailbox().all().size() > before);
    }
}
