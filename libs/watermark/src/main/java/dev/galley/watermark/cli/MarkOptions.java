package dev.galley.watermark.cli;

import dev.galley.watermark.Mark;
import dev.galley.watermark.PageSelection;
import dev.galley.watermark.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the mark. */
final class MarkOptions {

    @Option(
            names = "--text",
            paramLabel = "TEXT",
            description = "The mark's text, in any script, with line breaks if you like. Placeholders: {page}, {pages},"
                    + " {title}, {author}, {status}, {date}, {publicationDate}.")
    @Nullable
    String text;

    @Option(
            names = "--value",
            paramLabel = "NAME=VALUE",
            description = "A placeholder's value. {title} defaults to the file's name and {date} to today.")
    Map<String, String> values = new HashMap<>();

    @Option(names = "--image", paramLabel = "FILE", description = "A PNG or JPEG logo, shown above the text or alone.")
    @Nullable
    Path image;

    @Option(
            names = "--position",
            paramLabel = "P",
            description =
                    "diagonal (default), center, tiled, top, bottom, top-left, top-right, bottom-left or bottom-right.")
    String position = "diagonal";

    @Option(
            names = "--pages",
            paramLabel = "LIST",
            description = "Such as 1-3,7,10- or all (default), first, last, odd, even.")
    String pages = "all";

    @Option(names = "--size", paramLabel = "POINTS", description = "The text's size. By default it follows the page's.")
    @Nullable
    Double size;

    @Option(names = "--color", paramLabel = "#RRGGBB", description = "The text's colour. Grey by default.")
    @Nullable
    String color;

    @Option(
            names = "--opacity",
            paramLabel = "0..1",
            description = "0.35 by default across the page, and 0.9 at its edges.")
    @Nullable
    Double opacity;

    /** The mark for each file. Throws {@link IllegalArgumentException} at once for a bad option. */
    Function<Path, Mark> marks() {
        Mark mark = content().withPosition(Position.parse(position)).withPages(PageSelection.parse(pages));
        mark = size == null ? mark : mark.withSize(size);
        mark = color == null ? mark : mark.withColor(color);
        Mark styled = (opacity == null ? mark : mark.withOpacity(opacity)).withValues(values);
        String today = LocalDate.now(ZoneId.systemDefault()).toString();
        return file -> {
            Map<String, String> all = new HashMap<>(values);
            all.putIfAbsent("title", String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
            all.putIfAbsent("date", today);
            return styled.withValues(all);
        };
    }

    private Mark content() {
        if (image == null) {
            if (text == null) {
                throw new IllegalArgumentException("give the mark's --text, its --image, or both");
            }
            return Mark.text(text);
        }
        try {
            byte[] picture = Files.readAllBytes(image);
            return text == null ? Mark.image(picture) : Mark.text(text).withImage(picture);
        } catch (IOException e) {
            throw new IllegalArgumentException("cannot read the image: " + Batch.describe(e), e);
        }
    }
}
