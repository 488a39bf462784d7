package dev.galley.notifications.erasure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.galley.notifications.database.Transaction;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes erased recipients out of stored dead letters. An order of copies names many, and the others can still be replayed. */
public final class DeadLetterRedaction {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private DeadLetterRedaction() {}

    /** For a letter with this value that was stored after the erasure. */
    public static void redactErasedIn(Transaction transaction, byte[] value) throws SQLException {
        Set<UUID> ids = ID.matcher(new String(value, ISO_8859_1))
                .results()
                .map(id -> UUID.fromString(id.group()))
                .collect(Collectors.toSet());
        for (ErasedRecipient recipient : ErasedRecipient.among(transaction, ids)) {
            redactAll(transaction, recipient);
        }
    }

    static void redactAll(Transaction transaction, ErasedRecipient recipient) throws SQLException {
        transaction.list(
                "SELECT id, headers, record_value FROM dead_letters WHERE position(? IN record_value) > 0 FOR UPDATE",
                row -> transaction.update(
                        "UPDATE dead_letters SET headers = ?, record_value = ? WHERE id = ?",
                        withoutReason(row.getString("headers")),
                        without(recipient, row.getBytes("record_value")),
                        row.getObject("id", UUID.class)),
                recipient.id().toString().getBytes(UTF_8));
    }

    /** The reason is an exception's text, which may quote the record. */
    private static String withoutReason(String headers) {
        try {
            return ((ObjectNode) JSON.readTree(headers))
                    .put("dead-letter-reason", "erased")
                    .toString();
        } catch (IOException e) {
            throw new IllegalStateException("The column is only ever written as JSON", e);
        }
    }

    /** A value that is not JSON is emptied, since nothing tells where the name is in it. */
    private static byte[] without(ErasedRecipient recipient, byte[] value) {
        try {
            JsonNode data = JSON.readTree(value);
            for (JsonNode holder : data.findParents("email")) {
                if (Stream.of("id", "recipientId")
                        .anyMatch(field -> holder.path(field)
                                .asText()
                                .equals(recipient.id().toString()))) {
                    ((ObjectNode) holder).put("name", recipient.name()).put("email", recipient.email());
                }
            }
            return JSON.writeValueAsBytes(data);
        } catch (IOException notJson) {
            return new byte[0];
        }
    }
}
