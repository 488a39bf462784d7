package dev.galley.articles.idempotency.persistence;

import dev.galley.articles.common.domain.Digest;
import dev.galley.articles.common.persistence.Database;
import dev.galley.articles.idempotency.application.Answers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.LockMode;

/** Answers in the table {@code answers}. A claim is an advisory lock, so it ends with a replica that dies. */
@Singleton
public class PostgresAnswers implements Answers {

    private final Database database;

    public PostgresAnswers(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> claim(Digest key) {
        return database.tryLock(ByteBuffer.wrap(key.bytes()).getLong());
    }

    @Override
    public Uni<Optional<Remembered>> find(Digest key) {
        return database.get(
                AnswerRow.class,
                key.hex(),
                LockMode.NONE,
                row -> new Remembered(
                        new Digest(row.request), Base64.getEncoder().encodeToString(row.sealed)));
    }

    @Override
    public Uni<Void> add(Digest key, Remembered answer, Instant now) {
        AnswerRow row = new AnswerRow();
        row.keyHash = key.hex();
        row.request = answer.request().hex();
        row.sealed = Base64.getDecoder().decode(answer.sealed());
        row.answeredAt = now;
        return database.insert(List.of(row));
    }

    @Override
    public Uni<Void> forgetBefore(Instant time) {
        return database.execute("delete from answers where answered_at < :time", Map.of("time", time))
                .replaceWithVoid();
    }
}
