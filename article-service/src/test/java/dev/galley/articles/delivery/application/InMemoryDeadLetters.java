package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Outcomes.await;

import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.time.InstantSource;
import java.util.UUID;

/** Holds the dead letters that a test gives it. A replay only notes its time. */
public final class InMemoryDeadLetters implements DeadLetters {

    private final InMemoryTable<UUID, DeadLetter> table = new InMemoryTable<>(DeadLetter::id);
    private final InstantSource clock;

    public InMemoryDeadLetters(InstantSource clock) {
        this.clock = clock;
    }

    public void add(DeadLetter letter) {
        await(table.put(letter));
    }

    @Override
    public Uni<Page<DeadLetter>> list(PageRequest request) {
        return table.newestFirst(letter -> true, request);
    }

    @Override
    public Uni<DeadLetter> replay(UUID id) {
        return table.find(id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("dead letter")))
                .map(letter -> new DeadLetter(
                        id,
                        letter.time(),
                        letter.service(),
                        letter.topic(),
                        letter.partition(),
                        letter.offset(),
                        letter.key(),
                        letter.type(),
                        letter.reason(),
                        clock.instant()))
                .call(table::put);
    }
}
