package dev.galley.events;

/** A user, as they were when the event happened. */
public record Person(String username, String email) {}
