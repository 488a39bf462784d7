package dev.galley.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link MarkRequested} for a file that can never be marked; the reason is in plain words.
 *
 * @param code one of the {@link FailureCodes}; absent if an older release answered
 */
public record MarkFailed(
        UUID id,
        long version,
        String status,
        String reason,
        @Nullable String code) implements EventData {

    public MarkFailed(UUID id, long version, String status, String reason) {
        this(id, version, status, reason, null);
    }
}
