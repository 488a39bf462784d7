package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.SourceFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a PDF that was cut short from one that is only damaged. A lenient parser cannot: it salvages what is there,
 * such as the first page or an earlier revision, and reports success.
 */
final class TruncationCheck {

    /** The marker and a line end, which leaves no room for an object after it. */
    private static final int USUAL_END = 7;

    private static final int STEP = 32;
    private static final int MAX_STEP = 1 << 16;
    private static final int OVERLAP = 32;

    private static final Pattern STRUCTURE_KEYWORD =
            Pattern.compile("(?<object>endobj|\\d\\s+obj\\b)|(?<trailer>trailer\\s*<<)|startxref\\s|%%EOF");

    private TruncationCheck() {}

    /** Whether something closes the file after its last object: a whole trailer, or what follows one. */
    static boolean hasEnd(SourceFile source) {
        if (source.text(Math.max(0, source.length() - USUAL_END), USUAL_END).contains("%%EOF")) {
            return true;
        }
        long end = source.length();
        for (int step = STEP; end > 0; step = Math.min(2 * step, MAX_STEP)) {
            long start = Math.max(0, end - step);
            Matcher keywords = STRUCTURE_KEYWORD.matcher(source.text(start, (int) (end - start) + OVERLAP));
            Boolean closed = null;
            while (keywords.find()) {
                closed = keywords.group("trailer") == null
                        ? keywords.group("object") == null
                        : source.text(start + keywords.end(), MAX_STEP).contains(">>");
            }
            if (closed != null) {
                return closed;
            }
            source.budget().checkTime();
            end = start;
        }
        return false;
    }
}
