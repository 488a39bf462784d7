package dev.galley.notifications.queue;

import java.time.Duration;

/**
 * How long a worker pauses while its channel is down. The pause grows, because a wrong password that is tried every few
 * seconds for days would get the account locked. It grows slowly, so that sending resumes soon after a short outage.
 */
final class OutageBackoff {

    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(3);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);

    private Duration pause = SHORTEST_PAUSE;

    Duration nextPause() {
        Duration current = pause;
        Duration longer = pause.plus(pause.dividedBy(5));
        pause = longer.compareTo(LONGEST_PAUSE) < 0 ? longer : LONGEST_PAUSE;
        return current;
    }

    void reset() {
        pause = SHORTEST_PAUSE;
    }
}
