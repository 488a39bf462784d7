package dev.galley.notifications.queue;

import java.time.Duration;

/**
 * How long a worker leaves a channel alone that takes nothing. A wrong password, tried every few seconds for days, would
 * get the account locked; but the pause grows slowly, so that a short outage ends soon after its cause.
 */
final class Outage {

    private static final Duration SHORTEST = Duration.ofSeconds(3);
    private static final Duration LONGEST = Duration.ofMinutes(2);

    private Duration pause = SHORTEST;

    Duration nextPause() {
        Duration now = pause;
        Duration longer = pause.plus(pause.dividedBy(5));
        pause = longer.compareTo(LONGEST) < 0 ? longer : LONGEST;
        return now;
    }

    void end() {
        pause = SHORTEST;
    }
}
