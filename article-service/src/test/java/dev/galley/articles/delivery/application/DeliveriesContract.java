package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static dev.galley.articles.input.domain.Refusal.Kind.WRONG_STATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class DeliveriesContract {

    private static final String APPROVED = "dev.galley.article.approved";
    private static final String SUBMITTED = "dev.galley.article.submitted";

    private final Deliveries deliveries;
    private final UUID article = UUID.randomUUID();
    private final String address = "a+b&c-" + article + "@example.org";

    protected DeliveriesContract(Deliveries deliveries) {
        this.deliveries = deliveries;
    }

    /** Stores a delivery that has finished. */
    protected abstract void store(Delivery delivery);

    @Test
    void anArticlesDeliveriesArePagedNewestFirst() {
        Delivery older = finished("failed", "mail", address, APPROVED);
        Delivery newer = finished("sent", "mail", address, SUBMITTED);
        DeliveryFilter filter = new DeliveryFilter(null, null, null, article.toString(), null);

        Page<Delivery> first = await(deliveries.list(filter, PageRequest.first(1)));
        Page<Delivery> second = await(
                deliveries.list(filter, PageRequest.first(1).after(first.next().orElseThrow())));

        assertThat(first.items()).containsExactly(newer);
        assertThat(second.items()).containsExactly(older);
        assertThat(second.next()).isEmpty();
    }

    @Test
    void eachValueOfAFilterNarrowsTheListAndABlankOneDoesNot() {
        Delivery mail = finished("failed", "mail", address, APPROVED);
        Delivery webhook = finished("sent", "webhook", UUID.randomUUID().toString(), SUBMITTED);
        String id = article.toString();

        assertThat(list(new DeliveryFilter("failed", null, null, id, null))).containsExactly(mail);
        assertThat(list(new DeliveryFilter(null, "webhook", null, id, null))).containsExactly(webhook);
        assertThat(list(new DeliveryFilter(null, null, address.toUpperCase(Locale.ROOT), null, null)))
                .containsExactly(mail);
        assertThat(list(new DeliveryFilter(null, null, null, id, SUBMITTED))).containsExactly(webhook);
        assertThat(list(new DeliveryFilter(
                        null, null, address, UUID.randomUUID().toString(), null)))
                .isEmpty();
        assertThat(list(new DeliveryFilter(" ", "", " ", id, ""))).containsExactly(webhook, mail);
    }

    @Test
    void anUnknownStateOrChannelIsRefusedByItsField() {
        assertRefused(
                        INVALID_FIELD,
                        () -> deliveries.list(new DeliveryFilter("lost", null, null, null, null), PageRequest.first(1)))
                .hasMessageStartingWith("state must be one of");
        assertRefused(
                        INVALID_FIELD,
                        () -> deliveries.list(new DeliveryFilter(null, "fax", null, null, null), PageRequest.first(1)))
                .hasMessageStartingWith("channel must be one of");
    }

    @Test
    void aRetriedDeliveryWaitsAgainAndKeepsItsAttemptsAndError() {
        Delivery failed = finished("failed", "webhook", UUID.randomUUID().toString(), APPROVED);

        Delivery retried = await(deliveries.retry(failed.id()));

        assertThat(retried.state()).isEqualTo("waiting");
        assertThat(retried.nextAttemptAt()).isNotNull();
        assertThat(retried.finishedAt()).isNull();
        assertThat(retried)
                .usingRecursiveComparison()
                .ignoringFields("state", "nextAttemptAt", "finishedAt")
                .isEqualTo(failed);
    }

    @Test
    void onlyAFailedDeliveryCanBeRetried() {
        Delivery sent = finished("sent", "mail", address, APPROVED);

        assertRefused(WRONG_STATE, () -> deliveries.retry(sent.id())).hasMessageEndingWith("this one is sent");
        assertRefused(NOT_FOUND, () -> deliveries.retry(UUID.randomUUID()));
    }

    /** Its times are recent, since notification-service deletes old deliveries. */
    private Delivery finished(String state, String channel, String recipient, String type) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        Delivery delivery = new Delivery(
                UUID.randomUUID(),
                channel,
                "approved",
                new Delivery.DeliveredEvent(UUID.randomUUID(), type, now.minusSeconds(2)),
                article,
                recipient,
                state,
                5,
                "Mailbox full",
                null,
                now.minusSeconds(1),
                null,
                now);
        store(delivery);
        return delivery;
    }

    private List<Delivery> list(DeliveryFilter filter) {
        return await(deliveries.list(filter, PageRequest.first(5))).items();
    }
}
