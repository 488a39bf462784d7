package dev.galley.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParseException;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.ClosedConnectionException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.junit.jupiter.api.Test;

class EventRetryPolicyTest {

    @Test
    void anOutageIsWaitedForPastTheLimitOnFaults() {
        assertThat(outcomeOfFailing(EventRetryPolicy.MAX_FAULTS, new ConnectException()))
                .isEqualTo("done after 5");
    }

    @Test
    void aFaultIsTriedAFewTimes() {
        assertThat(outcomeOfFailing(1, new IllegalStateException())).isEqualTo("done after 2");
        assertThat(outcomeOfFailing(100, new IllegalStateException())).isEqualTo("IllegalStateException after 4");
    }

    @Test
    void anUnprocessableEventIsTriedOnce() {
        assertThat(outcomeOfFailing(100, new UnprocessableEvent("Never"))).isEqualTo("UnprocessableEvent after 1");
    }

    @Test
    void outagesAreRecognisedBehindWrappers() {
        assertThat(List.of(
                        new UncheckedIOException(new ConnectException()),
                        new SQLException("shutting down", "57P01"),
                        new SQLException("acquisition timeout"),
                        new SQLException("interrupted while connecting", "99999"),
                        ClosedConnectionException.INSTANCE,
                        new NotEnoughReplicasException()))
                .allMatch(cause -> Outages.isOutage(new IllegalStateException(cause)));
    }

    @Test
    void faultsInTheDataAreNoOutages() {
        assertThat(List.of(
                        new SQLException("NUL in text", "22021"),
                        new SQLException("foreign key", "23503"),
                        new JsonParseException("cut short"),
                        new RecordTooLargeException()))
                .noneMatch(Outages::isOutage);
    }

    private static String outcomeOfFailing(int times, Exception failure) {
        AtomicInteger calls = new AtomicInteger();
        Uni<Void> work = Uni.createFrom()
                .deferred(() -> calls.incrementAndGet() > times
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(failure));
        String outcome = EventRetryPolicy.withRetries(work, "The test")
                .replaceWith("done")
                .onFailure()
                .recoverWithItem(last -> last.getClass().getSimpleName())
                .await()
                .indefinitely();
        return outcome + " after " + calls;
    }
}
