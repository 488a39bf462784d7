package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.NOW;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.delivery.Batching;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchScheduleTest {

    private final BatchSchedule schedule =
            new BatchSchedule(ofSeconds(5), LocalTime.of(7, 0), ZoneId.of("Europe/Berlin"));

    @Test
    void aDeliveryThatIsNotBatchedIsDueAtOnce() {
        assertThat(schedule.dueAt(Batching.AT_ONCE, NOW, NOW)).isEqualTo(NOW);
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "30, 35", "55, 60", "59, 60"})
    void aBurstIsDueOneWindowAfterItsLatestDeliveryAndTwelveAfterItsFirstAtMost(int latestSecond, int dueSecond) {
        assertThat(schedule.dueAt(Batching.BURST, NOW, NOW.plusSeconds(latestSecond)))
                .isEqualTo(NOW.plusSeconds(dueSecond));
    }

    /** Berlin's clocks go forward on 31 March 2030. */
    @ParameterizedTest
    @CsvSource({
        "2030-03-01T05:59:59Z, 2030-03-01T06:00:00Z",
        "2030-03-01T06:00:00Z, 2030-03-02T06:00:00Z",
        "2030-03-30T12:00:00Z, 2030-03-31T05:00:00Z"
    })
    void aDigestIsDueWhenTheLocalClockNextShowsItsTime(Instant first, Instant due) {
        assertThat(schedule.dueAt(Batching.DIGEST, first, first)).isEqualTo(due);
    }
}
