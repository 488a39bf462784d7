package dev.galley.events;

import java.util.List;
import java.util.UUID;

/** The answer to a {@link CopiesRequested} of the same id and version. */
public record CopiesCompleted(UUID id, long version, String mediaType, List<Copy> copies) implements EventData {

    /** Usually a base that all recipients share, then a small part of the recipient's own. */
    public record Copy(UUID recipientId, int edition, List<ObjectPart> parts) {}
}
