package dev.galley.events;

import java.util.UUID;

/** A file came to an article, moved to another, or went. */
public record FileEvent(UUID id, long version, UUID articleId, String name, long size, String sha256, Person actor)
        implements EventData {}
