package dev.galley.notifications.delivery;

import dev.galley.events.Event;
import java.util.List;

/** A way to reach people or programs. Each bean of this type gets the events, a queue and workers of its own. */
public interface Channel {

    /** Stored with each delivery, so it must never change. */
    String name();

    /** If an address occurs twice, in whatever case, the first entry counts. */
    List<Addressee> addresseesOf(Event event);

    /** Called from several threads. It may block, but not without a time-out. */
    Outcome send(Delivery delivery);
}
