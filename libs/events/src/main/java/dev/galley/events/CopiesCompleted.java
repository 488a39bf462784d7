package dev.galley.events;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link CopiesRequested} of the same id and version. */
public record CopiesCompleted(UUID id, long version, String mediaType, List<Copy> copies) implements EventData {

    /**
     * One recipient's copy.
     *
     * @param parts usually a base that all recipients share, then a small part of the recipient's own
     * @param notes what marking had to change or could not show, such as a character of the name
     */
    public record Copy(
            UUID recipientId,
            int edition,
            List<ObjectPart> parts,
            @Nullable List<String> notes) {}
}
