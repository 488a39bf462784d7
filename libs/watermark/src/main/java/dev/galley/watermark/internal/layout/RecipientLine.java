package dev.galley.watermark.internal.layout;

import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.input.MarkTemplate;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.text.GlyphLine;
import dev.galley.watermark.internal.text.ShapedText;
import dev.galley.watermark.internal.text.TextShaper;
import java.util.List;

/** A recipient's name, address and trace code, as black text on a white label. */
public final class RecipientLine {

    public static final int TEXT_RGB = 0x000000;
    public static final int LABEL_RGB = 0xffffff;

    /** In ems. */
    public static final double LABEL_BORDER = 0.15;

    /** Stands before the code, where a search of a found file's text looks for it. */
    public static final String CODE_LABEL = "Trace";

    /** As a share of the usual size: 7 points on paper. */
    private static final double LEAST_SIZE = 7 / 8.5;

    private static final int MAX_FIELD_LENGTH = 1000;

    private final ShapedText text;

    private RecipientLine(ShapedText text) {
        this.text = text;
    }

    public static RecipientLine of(Recipient recipient, TextShaper shaper) {
        String name = recipient.name().isBlank() ? "" : field(recipient.name()) + " · ";
        return new RecipientLine(shaper.shape(
                "Copy for " + name + field(recipient.email()) + " · " + CODE_LABEL + "\u00A0" + recipient.code()));
    }

    /** The characters that no font has. */
    public List<String> missing() {
        return text.missing();
    }

    /**
     * A line that needs more than the rows that were kept clear is set in the least size, and then takes more rows. It
     * becomes smaller still only if it would run off the page.
     */
    public Placement placeIn(Strip strip) {
        double size = 1;
        List<GlyphLine> rows = text.wrap(strip.width());
        if (rows.size() > Strip.usualRows(strip.width())) {
            size = LEAST_SIZE;
            rows = text.wrap(strip.width() / size);
        }
        while (rows.size() * size > strip.maxRows()) {
            size *= 0.9;
            rows = text.wrap(strip.width() / size);
        }
        MarkBlock block = new MarkBlock(rows, null, 0.5);
        // A shaped word cannot be broken, and may be wider than the strip.
        size = Math.min(size, strip.width() / block.width(0));
        double middle = block.height(0) * size / 2;
        return new Placement(TileGrid.once(block), 0, strip.hanging() ? -middle : middle, 0, size);
    }

    /** Puts the text on one line inside a bidi isolate (UAX #9), so that no name can reverse the trace code. */
    private static String field(String text) {
        if (text.length() > MAX_FIELD_LENGTH) {
            throw ResourceBudget.limitExceeded(
                    "a recipient's name or address is longer than the limit of 1,000 characters");
        }
        StringBuilder field = new StringBuilder().appendCodePoint(0x2068);
        MarkTemplate.sanitize(text).codePoints().forEach(character -> {
            boolean isBidiControl =
                    (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
            if (!isBidiControl) {
                field.appendCodePoint(Character.isWhitespace(character) || character == 0x85 ? ' ' : character);
            }
        });
        return field.appendCodePoint(0x2069).toString();
    }
}
