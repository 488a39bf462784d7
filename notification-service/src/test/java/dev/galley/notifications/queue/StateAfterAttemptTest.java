package dev.galley.notifications.queue;

import static dev.galley.notifications.Samples.NOW;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.delivery.RetrySchedule;
import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateAfterAttemptTest {

    private static final RetrySchedule RETRIES = new RetrySchedule(ofSeconds(5), ofHours(1), ofDays(5));

    @ParameterizedTest
    @CsvSource({"SENT, sent", "UNWANTED, dropped", "REFUSED, failed"})
    void aFinalAnswerEndsTheDelivery(Result result, String state) {
        StateAfterAttempt after = after(result, Optional.empty());

        assertThat(after.state()).isEqualTo(state);
        assertThat(after.nextAttempt()).isEmpty();
    }

    @Test
    void theFirstDeferralStartsTheTimeAfterWhichADeliveryIsGivenUp() {
        assertThat(after(Result.DEFERRED, Optional.empty()).firstDeferred()).contains(NOW);
    }

    @ParameterizedTest
    @CsvSource({"PT0S, PT5S", "PT40S, PT40S", "PT1H, PT1H", "P4D, PT1H"})
    void aDeferredDeliveryWaitsAsLongAgainWithinTheTwoBounds(Duration waited, Duration pause) {
        StateAfterAttempt after = after(Result.DEFERRED, Optional.of(NOW.minus(waited)));

        assertThat(after.state()).isEqualTo("waiting");
        assertThat(after.nextAttempt()).contains(NOW.plus(pause));
    }

    @Test
    void aDeliveryThatWasDeferredForFiveDaysFails() {
        assertThat(after(Result.DEFERRED, Optional.of(NOW.minus(ofDays(5)))).isFailure())
                .isTrue();
    }

    @Test
    void aChannelThatIsDownNeitherStartsThatTimeNorFailsADelivery() {
        assertThat(after(Result.CHANNEL_DOWN, Optional.empty()).firstDeferred()).isEmpty();
        assertThat(after(Result.CHANNEL_DOWN, Optional.of(NOW.minus(ofDays(30))))
                        .nextAttempt())
                .contains(NOW.plusSeconds(5));
    }

    @Test
    void anErrorIsStoredAsOneLineOfLimitedLength() {
        SendOutcome outcome = new SendOutcome(Result.REFUSED, "550 No\r\n\0such user" + "!".repeat(2000));

        assertThat(StateAfterAttempt.of(outcome, Optional.empty(), RETRIES, NOW)
                        .error()
                        .orElseThrow())
                .startsWith("550 No such user")
                .hasSize(1000);
    }

    private static StateAfterAttempt after(Result result, Optional<Instant> firstDeferred) {
        return StateAfterAttempt.of(new SendOutcome(result, "The reply"), firstDeferred, RETRIES, NOW);
    }
}
