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
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Pace;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatheringIT {

    private final Office office = new Office();

    @Test
    void aBurstLeavesAsOneMessageOnceItHasBeenQuiet() {
        List<UUID> edits = List.of(edit(0), edit(3), edit(6));

        assertThat(office.drainAfter(ofSeconds(10))).isFalse();
        office.drainAfter(ofSeconds(11));

        assertThat(covered()).containsExactly(edits);
        assertThat(office.rows()).isEqualTo("watch sent 1, watch sent 1, watch sent 1");
    }

    @Test
    void editsThatNeverStopAreToldEachMinuteAndNoneIsLost() {
        List<UUID> edits = IntStream.range(0, 18).mapToObj(i -> edit(4 * i)).toList();

        office.drainAfter(ofSeconds(80));

        assertThat(covered()).containsExactly(edits.subList(0, 15), edits.subList(15, 18));
    }

    @Test
    void anotherStepLeavesAtOnceBehindTheEditsBeforeIt() {
        List<UUID> edits = List.of(edit(0), edit(1));

        UUID submitted = step(EventType.ARTICLE_SUBMITTED, Pace.AT_ONCE, ofSeconds(2));
        office.drainAfter(ofSeconds(2));

        assertThat(covered()).containsExactly(edits, List.of(submitted));
    }

    @Test
    void aMessageThatWasTriedKeepsItsIdAndTakesNoMore() {
        List<UUID> edits = List.of(edit(0), edit(1));
        office.channel.answers.put("watch", Outcome.Result.DEFERRED);
        office.drainAfter(ofSeconds(6));
        office.channel.answers.clear();

        UUID later = edit(7);
        office.drainAfter(ofSeconds(20));

        assertThat(covered()).containsExactly(edits, edits, List.of(later));
        assertThat(office.channel.messages.get(1).id())
                .isEqualTo(office.channel.messages.get(0).id());
    }

    /** The samples' present is 09:00. */
    @Test
    void aDigestLeavesAtSevenWithAllSinceTheLastOne() {
        UUID first = step(EventType.ARTICLE_SUBMITTED, Pace.DIGEST, Duration.ZERO);
        UUID second = step(EventType.ARTICLE_PUBLISHED, Pace.DIGEST, ofHours(21));
        assertThat(office.drainAfter(ofHours(22).minusSeconds(1))).isFalse();

        UUID third = step(EventType.ARTICLE_RETRACTED, Pace.DIGEST, ofHours(22));
        office.drainAfter(ofHours(45));
        assertThat(covered()).containsExactly(List.of(first, second));

        office.drainAfter(ofHours(46));
        assertThat(covered()).containsExactly(List.of(first, second), List.of(third));
    }

    @ParameterizedTest
    @CsvSource({"BURST, 2", "DIGEST, 1"})
    void onlyADigestSpansArticles(Pace pace, int messages) {
        step(EventType.ARTICLE_EDITED, pace, Duration.ZERO);
        FileRefused elsewhere =
                new FileRefused(UUID.randomUUID(), 1, UUID.randomUUID(), "Other", "a.pdf", "Damaged", List.of());
        office.accept(Event.of(EventType.FILE_REFUSED, Samples.NOW, elsewhere));

        office.drainAfter(ofHours(24));

        assertThat(office.channel.messages).hasSize(messages);
    }

    private UUID edit(int second) {
        return step(EventType.ARTICLE_EDITED, Pace.BURST, ofSeconds(second));
    }

    /** Each event comes twice, as any may. */
    private UUID step(EventType type, Pace pace, Duration elapsed) {
        office.channel.staff = List.of(new Addressee("watch", "watched", false).at(pace));
        Event event = article(type, AUTHOR);
        office.acceptAfter(elapsed, event);
        office.acceptAfter(elapsed, event);
        return event.id();
    }

    private List<List<UUID>> covered() {
        return office.channel.messages.stream()
                .map(message ->
                        message.parts().stream().map(part -> part.event().id()).toList())
                .toList();
    }
}
