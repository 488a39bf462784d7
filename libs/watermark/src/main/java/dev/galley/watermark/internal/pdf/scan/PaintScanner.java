package dev.galley.watermark.internal.pdf.scan;

import dev.galley.watermark.RefusedException;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.scan.PaintInterpreter.State;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Reports where the content of one file paints. The answer only improves the placing of a mark, so content that is too
 * long or cannot be read ends a scan and not the job.
 */
public final class PaintScanner {

    /** With the forms that it draws. A page of text has a hundredth of this. */
    private static final int MAX_BYTES_PER_SCAN = 2 << 20;

    /** About two seconds of work. */
    private static final int MAX_BYTES_PER_FILE = 48 << 20;

    /** In bytes, so that forms with nothing in them count too. */
    private static final int COST_OF_A_STREAM = 100;

    private static final int MAX_FORM_DEPTH = 12;

    private static final class ScanStopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final PdfFile file;
    private long leftInFile = MAX_BYTES_PER_FILE;
    private long leftInScan;

    public PaintScanner(PdfFile file) {
        this.file = file;
    }

    /** Returns whether all of the page was read. Its paint is reported after the transform, and within the clip. */
    public boolean scanPage(PdfPage page, AffineTransform transform, Rectangle2D clip, Consumer<Paint> painted) {
        return attempt(
                () -> scan(page.contents(), page.resources(), new State(transform, clip, true, 0, 0), painted, 0));
    }

    /** Does the same for a form, which the transform places as {@code Do} would. */
    public boolean scanForm(COSStream form, AffineTransform transform, Rectangle2D clip, Consumer<Paint> painted) {
        return attempt(() -> scanForm(form, new COSDictionary(), new State(transform, clip, true, 0, 0), painted, 0));
    }

    private boolean attempt(Runnable scan) {
        leftInScan = MAX_BYTES_PER_SCAN;
        try {
            scan.run();
            return true;
        } catch (ScanStopped | RefusedException stopped) {
            return false;
        } finally {
            file.budget().checkTime();
        }
    }

    private void scanForm(COSStream form, COSDictionary inherited, State outer, Consumer<Paint> painted, int depth) {
        if (depth < MAX_FORM_DEPTH) {
            State placed = outer.transformed(Geometry.matrixOf(form));
            State clipped = Geometry.rectangle(form, COSName.BBOX)
                    .map(box -> placed.clipped(Geometry.bounds(placed.matrix(), box)))
                    .orElse(placed);
            COSDictionary own = form.getCOSDictionary(COSName.RESOURCES);
            scan(List.of(form), own == null ? inherited : own, clipped, painted, depth + 1);
        }
    }

    private void scan(
            List<COSStream> streams, COSDictionary resources, State state, Consumer<Paint> painted, int depth) {
        PaintInterpreter interpreter = new PaintInterpreter(
                state, resources, painted, (form, outer) -> scanForm(form, resources, outer, painted, depth));
        PDFStreamParser tokens = new PDFStreamParser(decode(streams));
        List<COSBase> operands = new ArrayList<>();
        for (Object token = next(tokens); token != null; token = next(tokens)) {
            if (token instanceof Operator operator) {
                interpreter.run(operator.getName(), operands);
                operands.clear();
            } else if (token instanceof COSBase operand) {
                operands.add(operand);
            }
        }
    }

    private byte[] decode(List<COSStream> streams) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (COSStream stream : streams) {
            spend(COST_OF_A_STREAM);
            file.decoder().decode(stream, (bytes, from, to) -> {
                spend(to - from);
                content.write(bytes, from, to - from);
            });
            content.write('\n');
        }
        return content.toByteArray();
    }

    private void spend(int bytes) {
        leftInScan -= bytes;
        leftInFile -= bytes;
        if (leftInScan < 0 || leftInFile < 0) {
            throw new ScanStopped();
        }
    }

    /** PDFBox's parser recurses into nested arrays, and throws unchecked exceptions at some faults. */
    private static @Nullable Object next(PDFStreamParser tokens) {
        try {
            return tokens.parseNextToken();
        } catch (IOException | RuntimeException | StackOverflowError unreadable) {
            throw new ScanStopped();
        }
    }
}
