package dev.galley.marking.style;

import dev.galley.events.MarkSpec;
import dev.galley.marking.style.MarkSettings.Style;
import dev.galley.messaging.UnprocessableEvent;
import dev.galley.watermark.Mark;
import dev.galley.watermark.PageSelection;
import dev.galley.watermark.Position;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns what an event asks for into the engine's mark. */
@Startup
@Singleton
public class StateMarks {

    private static final Set<String> PUBLIC_STATUSES = Set.of("published", "retracted");

    private final Map<String, Style> styles;
    private final boolean keepPublishedMetadata;
    private final DateTimeFormatter dates;
    private final DateTimeFormatter embargoes;

    public StateMarks(MarkSettings settings) {
        styles = Map.of(
                "draft", settings.draft(),
                "review", settings.review(),
                "reviewed", settings.reviewed(),
                "scheduled", settings.scheduled(),
                "published", settings.published(),
                "retracted", settings.retracted());
        keepPublishedMetadata = settings.keepPublishedMetadata();
        dates = format("date-format", settings.dateFormat(), settings);
        embargoes = format("embargo-format", settings.embargoFormat(), settings);
        styles.forEach((status, style) -> {
            try {
                styled(style, style.text(), style.position());
            } catch (IllegalArgumentException | IOException e) {
                throw new IllegalArgumentException("galley.marks." + status + ": " + e.getMessage());
            }
        });
    }

    /** Fails with {@link IllegalArgumentException} if the file's own text or position is not valid. */
    public Mark markFor(MarkSpec spec) throws IOException {
        Style style = styles.get(spec.status());
        if (style == null) {
            throw new UnprocessableEvent("There is no mark for the status " + spec.status());
        }
        // A retraction has to show, whatever the file asked for.
        Mark mark = spec.status().equals("retracted")
                ? styled(style, style.text(), style.position())
                : styled(
                        style,
                        Objects.requireNonNullElse(spec.text(), style.text()),
                        Objects.requireNonNullElse(spec.position(), style.position()));
        if (PUBLIC_STATUSES.contains(spec.status()) && !keepPublishedMetadata) {
            mark = mark.withMetadataReplaced(spec.title());
        }
        Instant publication = spec.publicationDate();
        DateTimeFormatter publicationFormat = spec.status().equals("scheduled") ? embargoes : dates;
        return mark.withValues(Map.of(
                "title", spec.title(),
                "author", spec.author(),
                "status", spec.status(),
                "date", dates.format(spec.date()),
                "publicationDate", publication == null ? "" : publicationFormat.format(publication)));
    }

    private static Mark styled(Style style, String text, String position) throws IOException {
        Mark mark = Mark.text(text).withPosition(Position.parse(position));
        mark = style.size().map(mark::withSize).orElse(mark);
        mark = style.color().map(mark::withColor).orElse(mark);
        mark = style.opacity().map(mark::withOpacity).orElse(mark);
        mark = style.pages().map(PageSelection::parse).map(mark::withPages).orElse(mark);
        return style.image().isEmpty()
                ? mark
                : mark.withImage(read(style.image().get()));
    }

    private static byte[] read(Path image) throws IOException {
        if (!Files.isRegularFile(image)) {
            throw new IOException("there is no image " + image);
        }
        return Files.readAllBytes(image);
    }

    private static DateTimeFormatter format(String key, String pattern, MarkSettings settings) {
        try {
            return DateTimeFormatter.ofPattern(pattern, settings.locale()).withZone(settings.zone());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("galley.marks." + key + " is no date pattern: " + e.getMessage());
        }
    }
}
