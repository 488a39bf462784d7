package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Outcomes.await;

import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.time.InstantSource;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Holds the deliveries that a test gives it. Nothing is sent. */
public final class InMemoryDeliveries implements Deliveries {

    private static final List<String> STATES = List.of("waiting", "sent", "failed", "dropped");
    private static final List<String> CHANNELS = List.of("mail", "webhook");

    private final InMemoryTable<UUID, Delivery> table = new InMemoryTable<>(Delivery::id);
    private final InstantSource clock;

    public InMemoryDeliveries(InstantSource clock) {
        this.clock = clock;
    }

    public void add(Delivery delivery) {
        await(table.put(delivery));
    }

    @Override
    public Uni<Page<Delivery>> list(DeliveryFilter filter, PageRequest request) {
        requireOneOf("state", filter.state(), STATES);
        requireOneOf("channel", filter.channel(), CHANNELS);
        return table.newestFirst(
                delivery -> matches(filter.state(), delivery.state())
                        && matches(filter.channel(), delivery.channel())
                        && matches(filter.recipient(), delivery.recipient())
                        && matches(filter.articleId(), String.valueOf(delivery.articleId()))
                        && matches(filter.type(), delivery.event().type()),
                request);
    }

    @Override
    public Uni<Delivery> retry(UUID id) {
        return table.find(id)
                .map(found -> requeued(found.orElseThrow(() -> Refusal.notFound("delivery"))))
                .call(table::put);
    }

    private Delivery requeued(Delivery failed) {
        if (!failed.state().equals("failed")) {
            throw new Refusal(
                    Refusal.Kind.WRONG_STATE,
                    "Only a failed delivery can be retried, and this one is " + failed.state());
        }
        return new Delivery(
                failed.id(),
                failed.channel(),
                failed.kind(),
                failed.event(),
                failed.articleId(),
                failed.recipient(),
                "waiting",
                failed.attempts(),
                failed.lastError(),
                failed.sentWith(),
                failed.createdAt(),
                clock.instant(),
                null);
    }

    private static void requireOneOf(String field, @Nullable String wanted, List<String> known) {
        if (known.stream().noneMatch(keyword -> matches(wanted, keyword))) {
            throw Refusal.invalid(field, "must be one of " + String.join(", ", known));
        }
    }

    private static boolean matches(@Nullable String wanted, String actual) {
        return Fields.optional(wanted).map(actual::equalsIgnoreCase).orElse(true);
    }
}
