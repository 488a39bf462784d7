package dev.galley.notifications.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutageBackoffTest {

    @Test
    void thePauseGrowsToTwoMinutesAndBeginsAnewOnceTheChannelAnswers() {
        OutageBackoff backoff = new OutageBackoff();

        List<Duration> pauses = Stream.generate(backoff::nextPause).limit(30).toList();
        backoff.reset();

        assertThat(pauses).isSorted().startsWith(Duration.ofSeconds(3)).endsWith(Duration.ofMinutes(2));
        assertThat(backoff.nextPause()).hasSeconds(3);
    }
}
