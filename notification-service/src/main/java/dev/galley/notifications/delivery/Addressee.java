package dev.galley.notifications.delivery;

import java.util.Optional;

/**
 * Someone who is to hear of an event.
 *
 * @param kind which of the channel's messages they get
 * @param bulk whether the message is one of thousands, and so gives way to all others
 * @param username the user whose preferences govern the message; empty if nobody's do
 */
public record Addressee(String address, String kind, boolean bulk, Pace pace, Optional<String> username) {

    public Addressee(String address, String kind, boolean bulk) {
        this(address, kind, bulk, Pace.AT_ONCE, Optional.empty());
    }

    public Addressee at(Pace other) {
        return new Addressee(address, kind, bulk, other, username);
    }

    public Addressee as(String user) {
        return new Addressee(address, kind, bulk, pace, Optional.of(user));
    }
}
