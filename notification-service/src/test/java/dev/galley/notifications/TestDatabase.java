package dev.galley.notifications;

import dev.galley.local.postgres.LocalPostgres;
import dev.galley.notifications.database.Database;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.postgresql.ds.PGSimpleDataSource;

/** One PostgreSQL for the module's tests. It stops with the JVM. */
public final class TestDatabase {

    private static final Database DATABASE = start();

    private TestDatabase() {}

    public static Database emptied() {
        DATABASE.inTransaction(
                transaction -> transaction.update("TRUNCATE deliveries, recipient_versions, preferences, webhooks"));
        return DATABASE;
    }

    private static Database start() {
        try {
            var account = LocalPostgres.start(
                            Files.createTempDirectory(Path.of("target").toAbsolutePath(), "postgres"))
                    .createDatabase("notifications", "secret");
            PGSimpleDataSource source = new PGSimpleDataSource();
            source.setUrl(account.jdbcUrl());
            source.setUser(account.username());
            source.setPassword(account.password());
            Flyway.configure().dataSource(source).load().migrate();
            return new Database(source, () -> true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
