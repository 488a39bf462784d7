package dev.galley.notifications.delivery;

import java.util.Optional;

/**
 * An address that gets a message about an event.
 *
 * @param kind which of the channel's messages it gets
 * @param bulk whether the message may be one of thousands, and so is sent after all others
 * @param username the user whose preferences apply to the message, if any
 */
public record Destination(String address, String kind, boolean bulk, Batching batching, Optional<String> username) {

    public Destination(String address, String kind, boolean bulk) {
        this(address, kind, bulk, Batching.AT_ONCE, Optional.empty());
    }

    public Destination withBatching(Batching other) {
        return new Destination(address, kind, bulk, other, username);
    }

    public Destination forUser(String user) {
        return new Destination(address, kind, bulk, batching, Optional.of(user));
    }
}
