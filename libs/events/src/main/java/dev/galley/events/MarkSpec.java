package dev.galley.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which mark a file is to get. Its look, and its text unless the file brings one, are watermark-service's settings.
 *
 * @param status the article state that the mark is for
 * @param author the owner's username
 * @param date when the article took the step that called for the mark
 * @param text the file's own template
 * @param position the file's own position
 */
public record MarkSpec(
        String status,
        String title,
        String author,
        Instant date,
        @Nullable Instant publicationDate,
        @Nullable String text,
        @Nullable String position) {}
