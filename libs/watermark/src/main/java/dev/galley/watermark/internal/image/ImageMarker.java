package dev.galley.watermark.internal.image;

import dev.galley.watermark.Finding;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.io.UncheckedOutputStream;
import dev.galley.watermark.internal.layout.InkMap;
import dev.galley.watermark.internal.layout.LinePlace;
import dev.galley.watermark.internal.layout.LinePlacer;
import dev.galley.watermark.internal.layout.MarkLayout;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.layout.Sheet;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.marker.Marker;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads each frame, turns it upright, paints it and writes it in the same format. Of the file's metadata only what
 * decides its size and colours is carried over.
 */
abstract class ImageMarker implements Marker {

    /** What the JPEG reader warns, and goes on, when the data stops early. */
    private static final Pattern ENDS_EARLY = Pattern.compile("(?i)premature end of (jpeg|input) file|truncated file");

    /** The height of the recipient's line, in pixels to the em, below which OCR begins to fail. */
    private static final int LEAST_LINE_PIXELS = 15;

    private final FileType type;
    private final String format;

    ImageMarker(FileType type, String format) {
        this.type = type;
        this.format = format;
    }

    int frameCount(ImageReader reader, ResourceBudget budget) throws IOException {
        return 1;
    }

    abstract Frame read(ImageReader reader, int index, SourceFile source) throws IOException;

    /** Writes the marked form of the reader's frame at the index. */
    abstract void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException;

    @Override
    public FileType type() {
        return type;
    }

    @Override
    public MarkResult mark(MarkingJob job, @Nullable Recipient recipient, OutputStream target) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        reader.setInput(new SourceImageInputStream(job.source()));
        reader.addIIOReadWarningListener((any, warning) -> {
            if (ENDS_EARLY.matcher(warning).find()) {
                throw type.cutShort();
            }
        });
        try {
            return whileDecoding(() -> {
                try (ImageOutputStream out = new MemoryCacheImageOutputStream(new UncheckedOutputStream(target))) {
                    writer.setOutput(out);
                    return markFrames(job, recipient, reader, writer);
                }
            });
        } finally {
            reader.dispose();
            writer.dispose();
        }
    }

    /** Ignores the orientation, since a marked image is upright already. */
    @Override
    public BufferedImage firstPage(SourceFile source, int longSide) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        reader.setInput(new SourceImageInputStream(source));
        try {
            return whileDecoding(() -> {
                source.budget().checkPixels((long) reader.getWidth(0) * reader.getHeight(0));
                int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / longSide);
                ImageReadParam subsampled = reader.getDefaultReadParam();
                subsampled.setSourceSubsampling(step, step, 0, 0);
                return reader.read(0, subsampled);
            });
        } finally {
            reader.dispose();
        }
    }

    private MarkResult markFrames(MarkingJob job, @Nullable Recipient recipient, ImageReader reader, ImageWriter writer)
            throws IOException {
        int frameCount = frameCount(reader, job.budget());
        job.layout().requireSelectedPage(frameCount);
        MarkResultBuilder result = new MarkResultBuilder();
        for (int index = 0; index < frameCount; index++) {
            job.budget().checkPixels((long) reader.getWidth(index) * reader.getHeight(index));
            Frame frame = read(reader, index, job.source());
            job.budget().spendDecompressed(frame.bytes());
            frame = frame.upright();
            paint(job, frame, index + 1, frameCount, recipient, result);
            write(frame, writer, reader, index);
            job.budget().checkTime();
        }
        result.addMissingCharacters(job.layout().missing());
        result.addFinding(Finding.Kind.UNTRACEABLE, "copies of an image show their code, but carry no hidden one");
        return result.build("image/" + format, frameCount);
    }

    private static void paint(
            MarkingJob job, Frame frame, int page, int pages, @Nullable Recipient recipient, MarkResultBuilder result) {
        MarkLayout layout = job.layout();
        List<Glyph> digits = Integer.toString(page)
                .chars()
                .mapToObj(digit -> job.shaper().digit(digit - '0'))
                .toList();
        Sheet sheet = Sheet.untrimmed(frame.pageSize());
        LinePlace place = recipient == null ? null : placeLine(frame, sheet);
        try (FramePainter painter = new FramePainter(frame, digits)) {
            if (layout.selects(page, pages)) {
                painter.paint(layout.place(sheet, digits.size(), pages, place), layout.style(), layout.logo());
            }
            if (recipient != null && place != null) {
                RecipientLine line = RecipientLine.of(recipient, job.shaper());
                painter.paintLabel(line.placeIn(place.strip()), place.toPage());
                result.addMissingCharacters(line.missing());
            }
        }
    }

    /** A photograph has no clear place, and gets the line at its very foot. */
    private static LinePlace placeLine(Frame frame, Sheet sheet) {
        double pixel = sheet.size().height() / frame.pixels().getHeight();
        LinePlacer placer = new LinePlacer(sheet, LEAST_LINE_PIXELS * pixel);
        InkMap ink = new InkMap(sheet.size());
        ink.addEdges(frame.pixels(), 2 * LinePlacer.REACH);
        return placer.clearAtFoot(ink).orElseGet(placer::usual);
    }

    /** Readers wrap whatever stops them, so the true cause has to be dug out. */
    private <T> T whileDecoding(ExceptionTranslation.Work<T> work) {
        return ExceptionTranslation.whileParsing(type, () -> {
            try {
                return work.run();
            } catch (IOException e) {
                for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                    if (cause instanceof EOFException) {
                        throw type.cutShort();
                    } else if (cause instanceof OutOfMemoryError outOfMemory) {
                        throw ResourceBudget.memoryExceeded(outOfMemory);
                    } else if (cause instanceof RefusedException || cause instanceof UncheckedIOException) {
                        throw (RuntimeException) cause;
                    }
                }
                throw e;
            }
        });
    }
}
