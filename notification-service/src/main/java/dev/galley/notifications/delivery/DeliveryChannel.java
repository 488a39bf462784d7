package dev.galley.notifications.delivery;

import dev.galley.events.Event;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A way to reach people or programs. Each bean of this type gets the events, a queue and workers of its own. */
public interface DeliveryChannel {

    /** Stored with each delivery, so it must never change. */
    String name();

    /** If an address occurs twice, in whatever case, the first entry counts. */
    List<Addressee> addresseesOf(Event event);

    /** Called from several threads. It may block, but not without a time-out. */
    SendOutcome send(Delivery delivery);

    /** How to tell the user with this address that a message they caused has failed. */
    default Optional<Addressee> failureReportAddressee(String email) {
        return Optional.empty();
    }

    /** The least time from one attempt to the next, on this replica. */
    default Duration minSendInterval() {
        return Duration.ZERO;
    }

    /** True if a recipient's {@code ready} is still of use once they are revoked, or ready anew. */
    default boolean sendsOutdatedEvents() {
        return false;
    }
}
