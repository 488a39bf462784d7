package dev.galley.notifications.queue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.Samples;
import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.erasure.DeadLetterRedaction;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ErasureIT {
    private static final String ADDRESS = "ada@example.org";

    private final QueueFixture queue = new QueueFixture();
    private final UUID ada = UUID.randomUUID();
    private final String standIn = ada + "@erased.invalid";
    private final Event invitation = Samples.ready(ada, 2, ADDRESS, false);

    @Test
    void aSentMailIsRedactedAndKeptSoThatARepeatOfItsEventSendsNothing() {
        queue.enqueue(invitation);
        queue.sendDueAfter(Duration.ZERO);

        erase();
        queue.enqueue(invitation);
        queue.enqueue(Samples.ready(ada, 9, ADDRESS, true));

        assertThat(queue.sendDueAfter(Duration.ofHours(1))).isFalse();
        assertThat(queue.rows()).isEqualTo(standIn + " sent 1");
        assertThat(allDeliveries()).doesNotContain(ADDRESS, "Reader");
    }

    @Test
    void aMailThatStillWaitsIsDroppedAndOthersAreUntouched() {
        queue.enqueue(invitation);
        queue.invite("zoe@example.org");

        erase();
        queue.sendDueAfter(Duration.ZERO);

        assertThat(queue.rows()).isEqualTo(standIn + " dropped 0, zoe@example.org sent 1");
    }

    @Test
    void theReportOfAFailureNoLongerNamesTheAddress() {
        queue.channel.answers.put(ADDRESS, SendOutcome.Result.REFUSED);
        queue.enqueue(Event.of(
                EventType.RECIPIENT_ADDED,
                Samples.NOW,
                Samples.ready(ada, 1, ADDRESS, false).data()));
        queue.enqueue(invitation);
        queue.sendDueAfter(Duration.ZERO);

        erase();

        assertThat(allDeliveries()).contains(Samples.EDITOR.email()).doesNotContain(ADDRESS, "Reader", "As scripted");
    }

    @Test
    void aDeadLetterLosesThisRecipientAloneAndOneThatIsNotJsonIsEmptied() {
        String order = """
                {"copies":[{"recipientId":"%s","name":"Ada","email":"%s"},{"recipientId":"%s","name":"Bo","email":"bo@example.org"}]}""".formatted(ada, ADDRESS, UUID.randomUUID());
        Stream.of(order, order.substring(0, 110), "not about anyone").forEach(this::setAside);

        erase();
        setAside(order);

        String redacted = "{\"dead-letter-reason\":\"erased\"} "
                + order.replace("Ada", "erased").replace(ADDRESS, standIn);
        List<String> letters = queue.database.read(transaction -> transaction.list(
                "SELECT headers || ' ' || convert_from(record_value, 'UTF8') FROM dead_letters ORDER BY seq",
                row -> row.getString(1)));
        assertThat(letters)
                .containsExactly(redacted, "{\"dead-letter-reason\":\"erased\"} ", "{} not about anyone", redacted);
    }

    private void setAside(String value) {
        queue.database.inTransaction(transaction -> {
            int stored = transaction.update(
                    "INSERT INTO dead_letters (id, set_aside_at, headers, record_value) VALUES (gen_random_uuid(), now(), '{}', ?)",
                    value.getBytes(UTF_8));
            DeadLetterRedaction.redactErasedIn(transaction, value.getBytes(UTF_8));
            return stored;
        });
    }

    private void erase() {
        queue.enqueue(Event.of(
                EventType.RECIPIENT_ERASED,
                Samples.NOW,
                new RecipientEvent(
                        ada,
                        4,
                        Samples.ARTICLE,
                        "",
                        "erased",
                        standIn,
                        1,
                        Samples.NOW,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null)));
    }

    private String allDeliveries() {
        return queue.database
                .read(transaction ->
                        transaction.list("SELECT whole::text FROM deliveries AS whole", row -> row.getString(1)))
                .toString();
    }
}
