package dev.galley.events;

import java.util.List;
import java.util.UUID;

/** The answer to a {@link CopiesRequested} whose copies can never be made; the reason is in plain words. */
public record CopiesFailed(UUID id, long version, String reason, List<Copy> copies) implements EventData {

    /** A copy that was ordered and not made. */
    public record Copy(UUID recipientId, int edition) {}
}
