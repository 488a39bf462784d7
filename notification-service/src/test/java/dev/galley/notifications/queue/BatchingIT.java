package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.article;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import dev.galley.notifications.Samples;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Destination;
import dev.galley.notifications.delivery.SendOutcome;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchingIT {

    private final QueueFixture queue = new QueueFixture();

    @Test
    void aBurstLeavesAsOneMessageOnceItHasBeenQuiet() {
        List<UUID> edits = List.of(edit(0), edit(3), edit(6));

        assertThat(queue.sendDueAfter(ofSeconds(10))).isFalse();
        queue.sendDueAfter(ofSeconds(11));

        assertThat(eventsByMessage()).containsExactly(edits);
        assertThat(queue.rows()).isEqualTo("watch sent 1, watch sent 1, watch sent 1");
    }

    @Test
    void editsThatNeverStopAreToldEachMinuteAndNoneIsLost() {
        List<UUID> edits = IntStream.range(0, 18).mapToObj(i -> edit(4 * i)).toList();

        queue.sendDueAfter(ofSeconds(80));

        assertThat(eventsByMessage()).containsExactly(edits.subList(0, 15), edits.subList(15, 18));
    }

    @Test
    void anotherStepLeavesAtOnceBehindTheEditsBeforeIt() {
        List<UUID> edits = List.of(edit(0), edit(1));

        UUID submitted = step(EventType.ARTICLE_SUBMITTED, Batching.AT_ONCE, ofSeconds(2));
        queue.sendDueAfter(ofSeconds(2));

        assertThat(eventsByMessage()).containsExactly(edits, List.of(submitted));
    }

    @Test
    void aMessageThatWasTriedKeepsItsIdAndTakesNoMore() {
        List<UUID> edits = List.of(edit(0), edit(1));
        queue.channel.answers.put("watch", SendOutcome.Result.DEFERRED);
        queue.sendDueAfter(ofSeconds(6));
        queue.channel.answers.clear();

        UUID later = edit(7);
        queue.sendDueAfter(ofSeconds(20));

        assertThat(eventsByMessage()).containsExactly(edits, edits, List.of(later));
        assertThat(queue.channel.messages.get(1).id())
                .isEqualTo(queue.channel.messages.get(0).id());
    }

    /** The samples' present is 09:00. */
    @Test
    void aDigestLeavesAtSevenWithAllSinceTheLastOne() {
        UUID first = step(EventType.ARTICLE_SUBMITTED, Batching.DIGEST, Duration.ZERO);
        UUID second = step(EventType.ARTICLE_PUBLISHED, Batching.DIGEST, ofHours(21));
        assertThat(queue.sendDueAfter(ofHours(22).minusSeconds(1))).isFalse();

        UUID third = step(EventType.ARTICLE_RETRACTED, Batching.DIGEST, ofHours(22));
        queue.sendDueAfter(ofHours(45));
        assertThat(eventsByMessage()).containsExactly(List.of(first, second));

        queue.sendDueAfter(ofHours(46));
        assertThat(eventsByMessage()).containsExactly(List.of(first, second), List.of(third));
    }

    @ParameterizedTest
    @CsvSource({"BURST, 2", "DIGEST, 1"})
    void onlyADigestSpansArticles(Batching batching, int messages) {
        step(EventType.ARTICLE_EDITED, batching, Duration.ZERO);
        FileRefused elsewhere =
                new FileRefused(UUID.randomUUID(), 1, UUID.randomUUID(), "Other", "a.pdf", "Damaged", List.of());
        queue.enqueue(Event.of(EventType.FILE_REFUSED, Samples.NOW, elsewhere));

        queue.sendDueAfter(ofHours(24));

        assertThat(queue.channel.messages).hasSize(messages);
    }

    private UUID edit(int second) {
        return step(EventType.ARTICLE_EDITED, Batching.BURST, ofSeconds(second));
    }

    /** Each event comes twice, as any may. */
    private UUID step(EventType type, Batching batching, Duration elapsed) {
        queue.channel.staff = List.of(new Destination("watch", "watched", false).withBatching(batching));
        Event event = article(type, AUTHOR);
        queue.enqueueAfter(elapsed, event);
        queue.enqueueAfter(elapsed, event);
        return event.id();
    }

    private List<List<UUID>> eventsByMessage() {
        return queue.channel.messages.stream()
                .map(message -> message.allInMessage().stream()
                        .map(part -> part.event().id())
                        .toList())
                .toList();
    }
}
