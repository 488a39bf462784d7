package dev.galley.notifications.webhook;

import dev.galley.notifications.database.Transaction;
import java.net.URI;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** An endpoint, and the types of event that it wants. */
record Webhook(UUID id, URI url, List<String> types, SigningSecret secret, Instant createdAt) {

    static final String COLUMNS = "id, seq, url, types, secret, created_at";

    static Webhook fromRow(ResultSet row) throws SQLException {
        return new Webhook(
                row.getObject("id", UUID.class),
                URI.create(row.getString("url")),
                List.of((String[]) row.getArray("types").getArray()),
                new SigningSecret(row.getString("secret")),
                Transaction.instant(row, "created_at").orElseThrow());
    }
}
