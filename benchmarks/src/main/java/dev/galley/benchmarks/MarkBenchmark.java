package dev.galley.benchmarks;

import dev.galley.watermark.Mark;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One line of translucent text on every page of a document. */
@State(Scope.Benchmark)
public class MarkBenchmark {

    private static final String TEXT = "Copy for Ada Example 7F3K";
    private static final String PDFBOX_FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final Watermarker engine = new Watermarker(Settings.DEFAULTS);

    @Benchmark
    public MarkResult galley(SampleDocument document) throws IOException {
        return engine.mark(document.bytes, Mark.text(TEXT), document.newTarget());
    }

    /** With a new file each time, as in the service. The time includes deleting it. */
    @Benchmark
    public void galleyOnDisk(SampleDocument document) throws IOException {
        Path target = SampleDocument.file("marked");
        engine.mark(SampleDocument.file(document.name), Mark.text(TEXT), target);
        Files.delete(target);
    }

    /** The usual loop, with compression and glyph substitution off, which makes it several times faster. */
    @Benchmark
    public OutputStream pdfbox(SampleDocument document) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(document.bytes);
                InputStream fontFile = PDDocument.class.getResourceAsStream(PDFBOX_FONT)) {
            TrueTypeFont outlines = new TTFParser().parse(new RandomAccessReadBuffer(fontFile));
            outlines.setEnableGsub(false);
            PDType0Font font = PDType0Font.load(pdf, outlines, true);
            PDExtendedGraphicsState translucent = new PDExtendedGraphicsState();
            translucent.setNonStrokingAlphaConstant(0.35f);
            for (PDPage page : pdf.getPages()) {
                try (var content = new PDPageContentStream(pdf, page, AppendMode.APPEND, false, true)) {
                    content.setGraphicsStateParameters(translucent);
                    content.beginText();
                    content.setFont(font, 40);
                    content.setTextMatrix(Matrix.getRotateInstance(0.96, 130, 170));
                    content.showText(TEXT);
                    content.endText();
                }
            }
            OutputStream target = document.newTarget();
            pdf.save(target, CompressParameters.NO_COMPRESSION);
            return target;
        }
    }
}
