package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.pdf.read.StreamDecoder;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;

/**
 * The operators that go around a page's content so that the mark after it starts from a clean graphics state. One
 * {@code q} before and one {@code Q} after are enough for a well-formed page. Other pages leave states saved, or
 * restore more than they saved.
 *
 * @param streams the page's own, in order
 */
public record ContentIsolation(List<ContentStream> streams, String closing) {

    public static final String OPENING = "q\n";

    /** No real page comes near this depth, and the closing operators grow with it. */
    private static final int MAX_DEPTH = 1 << 20;

    public static ContentIsolation of(List<COSStream> contents, StreamDecoder decoder) {
        StateTracker tracker = new StateTracker();
        List<ContentStream> streams = new ArrayList<>(contents.size());
        for (COSStream stream : contents) {
            streams.add(tracker.read(stream, decoder));
        }
        checkDepth(Math.max(tracker.depth, tracker.markedContent));
        return new ContentIsolation(
                streams,
                "\n" + tracker.lexer.closingTokens()
                        + (tracker.inPath ? "n " : "")
                        + (tracker.inText ? "ET " : "")
                        + "EMC ".repeat(tracker.markedContent)
                        + "Q ".repeat(1 + tracker.depth));
    }

    private static void checkDepth(int levels) {
        if (levels > MAX_DEPTH) {
            throw ResourceBudget.limitExceeded(
                    "a page nests its content deeper than the limit of " + MAX_DEPTH + " levels");
        }
    }

    private static final class StateTracker implements ContentLexer.OperatorListener {

        final ContentLexer lexer = new ContentLexer(this, null);
        final List<Long> strays = new ArrayList<>();
        long streamStart;
        int depth;
        int markedContent;
        boolean inText;
        boolean inPath;

        ContentStream read(COSStream stream, StreamDecoder decoder) {
            streamStart = lexer.length();
            strays.clear();
            decoder.decode(stream, lexer);
            return new ContentStream(stream, List.copyOf(strays));
        }

        private void restore() {
            if (depth > 0) {
                depth--;
            } else {
                strays.add(lexer.operatorOffset() - streamStart);
                checkDepth(strays.size());
            }
        }

        @Override
        public void operator(int packed) {
            switch (packed) {
                case 'q' -> depth++;
                case 'Q' -> restore();
                case 'B' << 8 | 'T' -> inText = true;
                case 'E' << 8 | 'T' -> inText = false;
                case 'B' << 16 | 'M' << 8 | 'C', 'B' << 16 | 'D' << 8 | 'C' -> markedContent++;
                case 'E' << 16 | 'M' << 8 | 'C' -> markedContent = Math.max(0, markedContent - 1);
                case 'm', 'r' << 8 | 'e' -> inPath = true;
                case 'n', 'f', 'F', 'S', 's', 'B', 'b', 'f' << 8 | '*', 'B' << 8 | '*', 'b' << 8 | '*' ->
                    inPath = false;
                default -> {}
            }
        }
    }
}
