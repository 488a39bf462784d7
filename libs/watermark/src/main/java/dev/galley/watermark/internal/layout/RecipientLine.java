package dev.galley.watermark.internal.layout;

import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.input.MarkTemplate;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.text.ShapedText;
import dev.galley.watermark.internal.text.TextShaper;
import java.awt.geom.AffineTransform;
import java.util.List;

/**
 * A recipient's name, address and trace code. They are laid out in a strip of a fixed size, which is scaled to the
 * bottom of each page, so that one rendering serves a document with any number of page sizes.
 */
public record RecipientLine(Placement inStrip, List<String> missing) {

    public static final int WIDTH = 560;
    public static final int HEIGHT = 20;
    public static final MarkStyle STYLE = MarkStyle.STRONG;

    /** Stands before the code, where a search of a found file's text looks for it. */
    public static final String CODE_LABEL = "Trace";

    private static final double SIZE = 8.5;
    private static final int MAX_FIELD_LENGTH = 1000;

    public static RecipientLine of(Recipient recipient, TextShaper shaper) {
        String name = recipient.name().isBlank() ? "" : field(recipient.name()) + " · ";
        ShapedText text = shaper.shape(
                "Copy for " + name + field(recipient.email()) + " · " + CODE_LABEL + "\u00A0" + recipient.code());
        TextFitter.Fit fit = new TextFitter(text, null, 0.5).fit(WIDTH - SIZE, HEIGHT, 0, SIZE);
        double middle = fit.block().height(0) * fit.size() / 2;
        return new RecipientLine(
                new Placement(TileGrid.once(fit.block()), WIDTH / 2.0, middle, 0, fit.size()), text.missing());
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

    /** From the strip to the page. */
    public static AffineTransform toPage(PageSize pageSize) {
        double scale = scale(pageSize);
        return new AffineTransform(scale, 0, 0, scale, (pageSize.width() - WIDTH * scale) / 2, bottom(pageSize));
    }

    static double top(PageSize pageSize) {
        return bottom(pageSize) + HEIGHT * scale(pageSize);
    }

    private static double bottom(PageSize pageSize) {
        return pageSize.margin() / 2;
    }

    private static double scale(PageSize pageSize) {
        return Math.min(0.94 * pageSize.width() / WIDTH, Math.min(pageSize.scale(), 0.15 * pageSize.height() / HEIGHT));
    }
}
