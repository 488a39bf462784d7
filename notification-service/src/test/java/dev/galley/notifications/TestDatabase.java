package dev.galley.notifications;

import dev.galley.local.postgres.LocalDatabase;
import dev.galley.local.postgres.LocalPostgres;
import dev.galley.notifications.database.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.postgresql.ds.PGSimpleDataSource;

/** One PostgreSQL for the module's tests of SQL, started on first use. It stops with the JVM. */
public final class TestDatabase {

    private static Database database;

    private TestDatabase() {}

    public static synchronized Database emptied() {
        if (database == null) {
            database = migrated(startServer().createDatabase("notifications", "secret"));
        }
        database.inTransaction(
                transaction -> transaction.update("TRUNCATE deliveries, recipient_versions, preferences, webhooks"));
        return database;
    }

    static LocalPostgres startServer() {
        try {
            return LocalPostgres.start(
                    Files.createTempDirectory(Path.of("target").toAbsolutePath(), "postgres"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Database migrated(LocalDatabase empty) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(empty.jdbcUrl());
        source.setUser(empty.username());
        source.setPassword(empty.password());
        Flyway.configure().dataSource(source).load().migrate();
        return new Database(source, () -> true);
    }
}
