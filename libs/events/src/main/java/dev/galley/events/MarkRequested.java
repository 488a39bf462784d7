package dev.galley.events;

import java.util.UUID;

/** A file needs the copy for one state of its article. */
public record MarkRequested(UUID id, long version, UUID articleId, ObjectPart original, MarkSpec mark)
        implements EventData {}
