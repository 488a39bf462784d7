package dev.galley.notifications.webhook;

import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import dev.galley.notifications.http.Page;
import dev.galley.notifications.http.PageRequest;
import jakarta.inject.Singleton;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The webhooks table. */
@Singleton
class PostgresWebhooks implements Webhooks {

    private static final String COLUMNS = "id, seq, url, types, secret, created_at";
    private static final String SELECT = "SELECT " + COLUMNS + " FROM webhooks";

    private final Database database;

    PostgresWebhooks(Database database) {
        this.database = database;
    }

    @Override
    public Webhook addIfAbsent(Webhook webhook) {
        // The update changes nothing, but DO NOTHING would return no row.
        String insert = """
                INSERT INTO webhooks (id, url, types, secret, created_at) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (id) DO UPDATE SET id = excluded.id RETURNING %s
                """.formatted(COLUMNS);
        Optional<Webhook> stored = database.inTransaction(transaction -> transaction.first(
                insert,
                PostgresWebhooks::fromRow,
                webhook.id(),
                webhook.url().toASCIIString(),
                webhook.types(),
                webhook.secret().text(),
                webhook.createdAt()));
        return stored.orElseThrow();
    }

    @Override
    public Optional<Webhook> find(UUID id) {
        return database.read(transaction -> transaction.first(SELECT + " WHERE id = ?", PostgresWebhooks::fromRow, id));
    }

    @Override
    public List<Webhook> all() {
        return database.read(transaction -> transaction.list(SELECT, PostgresWebhooks::fromRow));
    }

    @Override
    public Page<Webhook> list(PageRequest page) {
        return page.fetch(database, SELECT + " WHERE true", PostgresWebhooks::fromRow, List.of());
    }

    @Override
    public Optional<Webhook> remove(UUID id) {
        return database.inTransaction(transaction -> transaction.first(
                "DELETE FROM webhooks WHERE id = ? RETURNING " + COLUMNS, PostgresWebhooks::fromRow, id));
    }

    private static Webhook fromRow(ResultSet row) throws SQLException {
        return new Webhook(
                row.getObject("id", UUID.class),
                URI.create(row.getString("url")),
                List.of((String[]) row.getArray("types").getArray()),
                new SigningSecret(row.getString("secret")),
                Transaction.instant(row, "created_at").orElseThrow());
    }
}
