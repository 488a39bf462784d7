package dev.galley.watermark.internal.layout;

import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.Budget;
import dev.galley.watermark.internal.text.ShapedText;
import dev.galley.watermark.internal.text.Shaper;
import dev.galley.watermark.internal.text.Template;
import java.awt.geom.AffineTransform;
import java.util.List;

/**
 * A recipient's name, address and trace code. They are set in a strip of one fixed size, which is scaled to the foot
 * of each page, so that one drawing serves a document with any number of page sizes.
 */
public record RecipientLine(Placement inStrip, List<String> missing) {

    public static final int WIDTH = 560;
    public static final int HEIGHT = 20;
    public static final Ink INK = Ink.STRONG;

    /** Stands before the code, where a search of a found file's text looks for it. */
    public static final String CODE_LABEL = "Trace";

    private static final double SIZE = 8.5;
    private static final int LONGEST_FIELD = 1000;

    public static RecipientLine of(Recipient recipient, Shaper shaper) {
        String who = recipient.name().isBlank() ? "" : field(recipient.name()) + " · ";
        ShapedText text = shaper.shape(
                "Copy for " + who + field(recipient.email()) + " · " + CODE_LABEL + "\u00A0" + recipient.code());
        Typesetter.Fit fit = new Typesetter(text, null, 0.5).fit(WIDTH - SIZE, HEIGHT, 0, SIZE);
        double middle = fit.block().height(0) * fit.size() / 2;
        return new RecipientLine(
                new Placement(Arrangement.once(fit.block()), WIDTH / 2.0, middle, 0, fit.size()), text.missing());
    }

    /** One line, in an isolate (UAX #9) that it cannot leave: no name can turn the code around. */
    private static String field(String text) {
        if (text.length() > LONGEST_FIELD) {
            throw Budget.past("a recipient's name or address is longer than the limit of 1,000 characters");
        }
        StringBuilder field = new StringBuilder().appendCodePoint(0x2068);
        Template.cleared(text).codePoints().forEach(character -> {
            boolean directs =
                    (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
            if (!directs) {
                field.appendCodePoint(Character.isWhitespace(character) || character == 0x85 ? ' ' : character);
            }
        });
        return field.appendCodePoint(0x2069).toString();
    }

    /** From the strip to the page. */
    public static AffineTransform toPage(Sheet sheet) {
        double scale = scale(sheet);
        return new AffineTransform(scale, 0, 0, scale, (sheet.width() - WIDTH * scale) / 2, bottom(sheet));
    }

    static double top(Sheet sheet) {
        return bottom(sheet) + HEIGHT * scale(sheet);
    }

    private static double bottom(Sheet sheet) {
        return sheet.margin() / 2;
    }

    private static double scale(Sheet sheet) {
        return Math.min(0.94 * sheet.width() / WIDTH, Math.min(sheet.scale(), 0.15 * sheet.height() / HEIGHT));
    }
}
