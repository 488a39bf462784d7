package dev.galley.articles.outbox.persistence;

import static dev.galley.articles.fixture.TestDatabase.DATABASE;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.fixture.Examples;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PostgresOutboxIT {

    @Test
    void theRelayIsWokenByACommitAndNotByARollback() {
        AtomicInteger wakeUps = new AtomicInteger();
        PostgresOutbox outbox = new PostgresOutbox(DATABASE);
        outbox.onCommit(OutboxQueue.PROMPT, wakeUps::incrementAndGet);
        Supplier<Uni<Void>> change = () -> outbox.append(List.of(Examples.event()));

        assertThatThrownBy(() -> run(DATABASE.atomically(
                        () -> change.get().onItem().failWith(() -> new IllegalStateException("late")))))
                .hasMessage("late");
        assertThat(wakeUps).hasValue(0);

        run(DATABASE.atomically(change));
        assertThat(wakeUps).hasValue(1);
    }
}
