package dev.galley.notifications.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutageTest {

    @Test
    void thePauseGrowsToTwoMinutesAndBeginsAnewOnceTheChannelAnswers() {
        Outage outage = new Outage();

        List<Duration> pauses = Stream.generate(outage::nextPause).limit(30).toList();
        outage.end();

        assertThat(pauses).isSorted().startsWith(Duration.ofSeconds(3)).endsWith(Duration.ofMinutes(2));
        assertThat(outage.nextPause()).hasSeconds(3);
    }
}
