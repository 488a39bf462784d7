package dev.galley.events;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link CopiesRequested} whose copies can never be made; the reason is in plain words.
 *
 * @param code one of the {@link FailureCodes}; absent if an older release answered
 */
public record CopiesFailed(
        UUID id,
        long version,
        String reason,
        List<Copy> copies,
        @Nullable String code) implements EventData {

    public CopiesFailed(UUID id, long version, String reason, List<Copy> copies) {
        this(id, version, reason, copies, null);
    }

    /** A copy that was ordered and not made. */
    public record Copy(UUID recipientId, int edition) {}
}
