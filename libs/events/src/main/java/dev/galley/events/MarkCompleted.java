package dev.galley.events;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link MarkRequested} of the same id and version.
 *
 * @param notes what marking had to change or could not show, in plain words
 * @param findings empty if there are none; absent if an older release made the mark and did not look
 */
public record MarkCompleted(
        UUID id,
        long version,
        String status,
        String mediaType,
        List<ObjectPart> parts,
        List<String> notes,
        @Nullable List<FileFinding> findings)
        implements EventData {

    public MarkCompleted(
            UUID id, long version, String status, String mediaType, List<ObjectPart> parts, List<String> notes) {
        this(id, version, status, mediaType, parts, notes, null);
    }
}
