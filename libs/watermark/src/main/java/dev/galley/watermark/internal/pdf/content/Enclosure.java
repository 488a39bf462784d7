package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.Budget;
import dev.galley.watermark.internal.pdf.read.StreamDecoder;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;

/**
 * What it takes for whatever follows a page's content to start from a clean state. One {@code q} before and one
 * {@code Q} after do for a well-made page; others leave states saved, or restore more than they saved.
 *
 * @param streams the page's own, in order
 */
public record Enclosure(List<ContentStream> streams, String closing) {

    public static final String OPENING = "q\n";

    /** No real page comes near this depth, and the enclosure grows with it. */
    private static final int DEEPEST = 1 << 20;

    public static Enclosure of(List<COSStream> contents, StreamDecoder decoder) {
        Tally tally = new Tally();
        List<ContentStream> streams = new ArrayList<>(contents.size());
        for (COSStream stream : contents) {
            streams.add(tally.read(stream, decoder));
        }
        checkDepth(Math.max(tally.depth, tally.markedContent));
        return new Enclosure(
                streams,
                "\n" + tally.lexer.closers()
                        + (tally.inPath ? "n " : "")
                        + (tally.inText ? "ET " : "")
                        + "EMC ".repeat(tally.markedContent)
                        + "Q ".repeat(1 + tally.depth));
    }

    private static void checkDepth(int levels) {
        if (levels > DEEPEST) {
            throw Budget.past("a page nests its content deeper than the limit of " + DEEPEST + " levels");
        }
    }

    private static final class Tally implements ContentLexer.Operators {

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
                strays.add(lexer.placeOfOperator() - streamStart);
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
