package dev.galley.notifications.delivery;

import dev.galley.events.Event;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A way to reach people or programs, such as mail. Each {@code @Singleton} of this type is offered every event, and gets
 * a queue and workers of its own. No method has a default, so that a new channel has to decide each point.
 */
public interface DeliveryChannel {

    /** Unique among the channels. It is stored with each delivery and labels metrics, so it must never change. */
    String name();

    /** Who gets a message about the event. If an address occurs twice, ignoring case, the first entry counts. */
    List<Destination> destinationsOf(Event event);

    /** Makes one attempt. It is called from several threads, and may block, but not without a time-out. */
    SendOutcome send(Delivery delivery);

    /** Where to report a failed message to the user, known by this mail address, who caused it. Empty for no report. */
    Optional<Destination> failureReportDestination(String email);

    /** The least time from one attempt to the next, on this replica. Zero for no rate limit. */
    Duration minSendInterval();

    /**
     * Whether a waiting {@code recipient.ready} is still sent after a newer event about that recipient. A program wants
     * every event; a person must not get a link that was revoked or an embargo time that has changed.
     */
    boolean sendsOutdatedEvents();
}
