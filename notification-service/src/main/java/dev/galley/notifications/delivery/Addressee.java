package dev.galley.notifications.delivery;

/**
 * Someone who is to hear of an event.
 *
 * @param kind which of the channel's messages they get
 * @param bulk whether the message is one of thousands, and so gives way to all others
 */
public record Addressee(String address, String kind, boolean bulk) {}
