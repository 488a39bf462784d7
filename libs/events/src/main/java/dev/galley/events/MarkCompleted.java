package dev.galley.events;

import java.util.List;
import java.util.UUID;

/**
 * The answer to a {@link MarkRequested} of the same id and version.
 *
 * @param notes what marking had to change or could not show, in plain words
 */
public record MarkCompleted(
        UUID id, long version, String status, String mediaType, List<ObjectPart> parts, List<String> notes)
        implements EventData {}
