package dev.galley.testing;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** The one way these tests wait. The timeout only ends a test that has failed; it asserts nothing about speed. */
public final class Eventually {

    private Eventually() {}

    public static ConditionFactory eventually(String what) {
        return Awaitility.await(what)
                .atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread();
    }
}
