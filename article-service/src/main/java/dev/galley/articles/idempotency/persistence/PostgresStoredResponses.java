package dev.galley.articles.idempotency.persistence;

import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.idempotency.application.StoredResponses;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.LockMode;

/** Responses in the table {@code answers}. A claim is an advisory lock, so it ends when its replica dies. */
@Singleton
public class PostgresStoredResponses implements StoredResponses {

    private final Database database;

    public PostgresStoredResponses(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> claim(Digest key) {
        return database.tryLock(ByteBuffer.wrap(key.bytes()).getLong());
    }

    @Override
    public Uni<Optional<StoredResponse>> find(Digest key) {
        return database.get(
                StoredResponseRow.class,
                key.hex(),
                LockMode.NONE,
                row -> new StoredResponse(
                        new Digest(row.request), Base64.getEncoder().encodeToString(row.sealed)));
    }

    @Override
    public Uni<Void> add(Digest key, StoredResponse response, Instant now) {
        StoredResponseRow row = new StoredResponseRow();
        row.keyHash = key.hex();
        row.request = response.request().hex();
        row.sealed = Base64.getDecoder().decode(response.encrypted());
        row.answeredAt = now;
        return database.insert(List.of(row));
    }

    @Override
    public Uni<Void> deleteBefore(Instant time) {
        return database.execute("delete from answers where answered_at < :time", Map.of("time", time))
                .replaceWithVoid();
    }
}
