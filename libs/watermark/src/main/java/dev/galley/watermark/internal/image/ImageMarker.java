package dev.galley.watermark.internal.image;

import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.internal.Budget;
import dev.galley.watermark.internal.Faults;
import dev.galley.watermark.internal.FileType;
import dev.galley.watermark.internal.Findings;
import dev.galley.watermark.internal.Job;
import dev.galley.watermark.internal.Marker;
import dev.galley.watermark.internal.Source;
import dev.galley.watermark.internal.Target;
import dev.galley.watermark.internal.layout.Design;
import dev.galley.watermark.internal.layout.Placement;
import dev.galley.watermark.internal.layout.RecipientLine;
import dev.galley.watermark.internal.text.Glyph;
import java.awt.geom.AffineTransform;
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

    private final FileType type;
    private final String format;

    ImageMarker(FileType type, String format) {
        this.type = type;
        this.format = format;
    }

    int frames(ImageReader reader, Budget budget) throws IOException {
        return 1;
    }

    abstract Frame read(ImageReader reader, int index, Source source) throws IOException;

    /** Writes the marked form of the reader's frame at the index. */
    abstract void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException;

    @Override
    public FileType type() {
        return type;
    }

    @Override
    public MarkResult mark(Job job, @Nullable Recipient recipient, OutputStream target) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        reader.setInput(new SourceStream(job.source()));
        reader.addIIOReadWarningListener((any, warning) -> {
            if (ENDS_EARLY.matcher(warning).find()) {
                throw Faults.cutShort(type);
            }
        });
        try {
            return reading(() -> {
                try (ImageOutputStream out = new MemoryCacheImageOutputStream(new Target(target))) {
                    writer.setOutput(out);
                    return markFrames(job, recipient, reader, writer);
                }
            });
        } finally {
            reader.dispose();
            writer.dispose();
        }
    }

    /** As it is stored: a marked image is upright already. */
    @Override
    public BufferedImage firstPage(Source source, int longSide) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        reader.setInput(new SourceStream(source));
        try {
            return reading(() -> {
                source.budget().checkPixels((long) reader.getWidth(0) * reader.getHeight(0));
                int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / longSide);
                ImageReadParam thinned = reader.getDefaultReadParam();
                thinned.setSourceSubsampling(step, step, 0, 0);
                return reader.read(0, thinned);
            });
        } finally {
            reader.dispose();
        }
    }

    private MarkResult markFrames(Job job, @Nullable Recipient recipient, ImageReader reader, ImageWriter writer)
            throws IOException {
        int frames = frames(reader, job.budget());
        job.design().checkSelects(frames);
        Findings findings = new Findings();
        for (int index = 0; index < frames; index++) {
            job.budget().checkPixels((long) reader.getWidth(index) * reader.getHeight(index));
            Frame frame = read(reader, index, job.source());
            job.budget().spendDecompressed(frame.bytes());
            frame = frame.upright();
            paint(job, frame, index + 1, frames, recipient, findings);
            write(frame, writer, reader, index);
            job.budget().checkTime();
        }
        findings.missing(job.design().missing());
        return findings.result("image/" + format, frames);
    }

    private static void paint(
            Job job, Frame frame, int page, int pages, @Nullable Recipient recipient, Findings findings) {
        Design design = job.design();
        List<Glyph> digits = Integer.toString(page)
                .chars()
                .mapToObj(digit -> job.shaper().digit(digit - '0'))
                .toList();
        try (Painter painter = new Painter(frame, digits)) {
            if (design.selects(page, pages)) {
                Placement placement = design.place(frame.sheet(), digits.size(), pages, recipient != null);
                painter.paint(placement, new AffineTransform(), design.ink(), design.logo());
            }
            if (recipient != null) {
                RecipientLine line = RecipientLine.of(recipient, job.shaper());
                painter.paint(line.inStrip(), RecipientLine.toPage(frame.sheet()), RecipientLine.INK, null);
                findings.missing(line.missing());
            }
        }
    }

    /** Readers wrap whatever stops them, so the true cause has to be dug out. */
    private <T> T reading(Faults.Work<T> work) {
        return Faults.reading(type, () -> {
            try {
                return work.run();
            } catch (IOException e) {
                for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                    if (cause instanceof EOFException) {
                        throw Faults.cutShort(type);
                    } else if (cause instanceof OutOfMemoryError full) {
                        throw Budget.pastMemory(full);
                    } else if (cause instanceof RefusedException || cause instanceof UncheckedIOException) {
                        throw (RuntimeException) cause;
                    }
                }
                throw e;
            }
        });
    }
}
