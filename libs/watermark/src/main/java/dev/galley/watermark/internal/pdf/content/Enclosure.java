package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.Budget;
import dev.galley.watermark.internal.pdf.read.StreamDecoder;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;

/**
 * What must come before and after a page's content so that whatever follows starts from a clean state. One
 * {@code q} and one {@code Q} do for a well-made page; others leave states saved, or restore more than they saved.
 */
public record Enclosure(String opening, String closing) {

    /** No real page comes near this depth, and the enclosure grows with it. */
    private static final int DEEPEST = 1 << 20;

    public static Enclosure of(List<COSStream> contents, StreamDecoder decoder) {
        Tally tally = new Tally();
        ContentLexer lexer = new ContentLexer(tally, null);
        for (COSStream stream : contents) {
            decoder.decode(stream, lexer);
        }
        int saves = 1 - tally.lowestDepth;
        if (Math.max(saves, Math.max(tally.depth, tally.markedContent)) > DEEPEST) {
            throw Budget.past("a page nests its content deeper than the limit of " + DEEPEST + " levels");
        }
        return new Enclosure(
                "q\n".repeat(saves),
                "\n" + lexer.closers()
                        + (tally.inPath ? "n " : "")
                        + (tally.inText ? "ET " : "")
                        + "EMC ".repeat(tally.markedContent)
                        + "Q ".repeat(saves + tally.depth));
    }

    private static final class Tally implements ContentLexer.Operators {

        int depth;
        int lowestDepth;
        int markedContent;
        boolean inText;
        boolean inPath;

        @Override
        public void operator(int packed) {
            switch (packed) {
                case 'q' -> depth++;
                case 'Q' -> {
                    depth--;
                    lowestDepth = Math.min(lowestDepth, depth);
                }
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
