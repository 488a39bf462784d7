package dev.galley.events;

import java.util.List;
import java.util.UUID;

/** A batch of recipients needs their own copies of one file. The aggregate is the file. */
public record CopiesRequested(
        UUID id, long version, UUID articleId, ObjectPart original, MarkSpec mark, List<Order> copies)
        implements EventData {

    /**
     * One recipient's copy.
     *
     * @param edition rises each time the recipient's copies are made anew
     * @param code the trace code as it is printed, such as {@code 7F3KQ-M92XD}
     */
    public record Order(UUID recipientId, int edition, String name, String email, String code) {}
}
