package dev.galley.articles.database.application;

import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Eventually;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

public abstract class ReplicasContract {
    private final Replicas replicas;
    private final Callable<AutoCloseable> startFirstRelease;

    protected ReplicasContract(Replicas replicas, Callable<AutoCloseable> startFirstRelease) {
        this.replicas = replicas;
        this.startFirstRelease = startFirstRelease;
    }

    @Test
    void aReplicaOfTheFirstReleaseIsSeenOnlyWhileItRuns() throws Exception {
        assertThat(run(replicas.anyOfFirstRelease())).isFalse();

        AutoCloseable replica = startFirstRelease.call();
        try (replica) {
            assertThat(run(replicas.anyOfFirstRelease())).isTrue();
        }

        Eventually.eventually("its connection has ended").until(() -> !run(replicas.anyOfFirstRelease()));
    }
}
