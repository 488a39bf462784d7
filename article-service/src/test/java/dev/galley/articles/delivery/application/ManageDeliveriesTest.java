package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.FORBIDDEN;
import static dev.galley.events.EventType.ARTICLE_APPROVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.articles.paging.domain.Page;
import io.smallrye.mutiny.Uni;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ManageDeliveriesTest extends UseCaseTest {

    private final ManageDeliveries deliveries = galley.get(ManageDeliveries.class);
    private final Delivery failed = new Delivery(
            UUID.randomUUID(),
            "mail",
            "approved",
            new Delivery.DeliveredEvent(UUID.randomUUID(), ARTICLE_APPROVED.cloudEventType(), NOW),
            null,
            "ada@example.org",
            "failed",
            5,
            "Mailbox full",
            null,
            NOW,
            null,
            LATER);

    @BeforeEach
    void letADeliveryFail() {
        galley.get(InMemoryDeliveries.class).add(failed);
    }

    @Test
    void anEditorFindsAFailedDeliveryAndHasItTriedAgain() {
        assertThat(await(list(editor, "failed")).items()).containsExactly(failed);

        await(deliveries.retry(editor, failed.id()));

        assertThat(await(list(editor, "failed")).items()).isEmpty();
    }

    @Test
    void othersNeitherSeeNorRetryDeliveries() {
        assertRefused(FORBIDDEN, () -> list(reviewer, "failed"));
        assertRefused(FORBIDDEN, () -> deliveries.retry(author, failed.id()));

        assertThat(await(list(admin, "failed")).items()).containsExactly(failed);
    }

    private Uni<Page<Delivery>> list(Caller caller, String state) {
        return deliveries.list(caller, new DeliveryFilter(state, null, null, null, null), FIRST_PAGE);
    }
}
