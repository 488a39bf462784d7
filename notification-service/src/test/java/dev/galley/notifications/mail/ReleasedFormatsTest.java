package dev.galley.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.UserEvent;
import dev.galley.notifications.delivery.Delivery;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A failure means that users' unsubscribe links, preferences or stored deliveries would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    @Test
    void aSentUnsubscribeLinkOpens() {
        var tokens = new UnsubscribeTokens(() -> List.of("a-secret-for-tests-of-32-characters"));

        assertThat(tokens.subscriptionOf("cmV2aWV3LXJlcXVlc3RlZCBhZGE.JayLtngKrifTZPR7Rzox6mPU"))
                .contains(new Subscription("ada", "review-requested"));
    }

    @Test
    void everyStoredKindIsStillKnown() {
        assertThat(MailKind.values())
                .extracting(MailKind::keyword)
                .contains(
                        "review-requested",
                        "approved",
                        "changes-requested",
                        "scheduled",
                        "published",
                        "unpublished",
                        "retracted",
                        "commented",
                        "watched",
                        "file-refused",
                        "digest",
                        "undeliverable",
                        "copy-ready",
                        "copy-renewed",
                        "copy-retracted",
                        "invited",
                        "password-reset");
    }

    @Test
    void anEventThatComesAgainFindsItsDeliveryByTheSameId() {
        var user = new UserEvent(UUID.randomUUID(), 1, "ada", "ada@example.org", List.of());
        var event = new Event(
                UUID.fromString("3f2b8c1e-7a54-4d09-9b6e-0c1d2e3f4a5b"), EventType.USER_CREATED, Instant.EPOCH, user);

        assertThat(new Delivery("mail", MailKind.INVITED.to("Ada@Example.org"), event).id())
                .hasToString("9d4310de-e097-3c68-8ea9-c0e20a0bbf33");
    }
}
