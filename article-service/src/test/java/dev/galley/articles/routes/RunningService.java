package dev.galley.articles.routes;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.articles.routes.SentEvents.SentEvent;
import dev.galley.testing.SqlDatabase;
import dev.galley.testing.api.GalleyApi;
import dev.galley.testing.events.CloudEvent;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.eclipse.microprofile.config.Config;

/** article-service as a route test sees it: its API, its database, its bucket and the events that it sends. */
@Singleton
@Unremovable
class RunningService implements GalleyApi, SqlDatabase {

    private final Config config;
    private final SentEvents sentEvents;

    RunningService(Config config, SentEvents sentEvents) {
        this.config = config;
        this.sentEvents = sentEvents;
    }

    @Override
    public URI url() {
        return URI.create(setting("galley.public.url"));
    }

    @Override
    public String adminToken() {
        return setting("galley.admin.token");
    }

    String adminPassword() {
        return setting("galley.admin.password");
    }

    @Override
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + setting("galley.database.url"),
                setting("galley.database.username"),
                setting("galley.database.password"));
    }

    /** Each object is a file below this folder, with its key as the path. */
    Path bucketFolder() {
        return Path.of(setting(LocalServers.BUCKET_FOLDER));
    }

    /** The events that this test's changes have caused for one article, file or user, in the order of sending. */
    List<CloudEvent> eventsOf(String id) {
        awaitEmptyOutbox();
        return sentEvents.all().stream()
                .map(SentEvent::event)
                .filter(event -> event.key().equals(id))
                .toList();
    }

    /** Every event since the last call. */
    List<SentEvent> takeEvents() {
        awaitEmptyOutbox();
        return sentEvents.takeAll();
    }

    private void awaitEmptyOutbox() {
        eventually("the outbox is empty").until(() -> count("outbox") == 0);
    }

    private String setting(String name) {
        return config.getValue(name, String.class);
    }
}
