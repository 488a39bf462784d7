package dev.galley.watermark.internal.image;

import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.io.UncheckedOutputStream;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.marker.Marker;
import dev.galley.watermark.internal.marker.MarkingJob;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads each frame, turns it upright, paints it and writes it, in the same format if that can be written. Of the file's metadata only what
 * decides its size and colours is carried over.
 */
abstract class ImageMarker implements Marker {

    /** What the JPEG reader warns, and goes on, when the data stops early. */
    private static final Pattern ENDS_EARLY = Pattern.compile("(?i)premature end of (jpeg|input) file|truncated file");

    /** A larger picture is sampled, which leaves enough pixels to measure each cell of a code. */
    private static final int MAX_PIXELS_SEARCHED = 25_000_000;

    private interface ReaderWork<T> {
        T run(ImageReader reader) throws IOException;
    }

    /** Reads a file's frames, each once and in order. */
    interface Frames {
        Frame read(int index) throws IOException;
    }

    private final FileType type;
    private final String format;

    ImageMarker(FileType type, String format) {
        this.type = type;
        this.format = format;
    }

    int frameCount(ImageReader reader, ResourceBudget budget) throws IOException {
        return 1;
    }

    /** The frames of an animation are all the same page. */
    int pageCount(int frameCount) {
        return frameCount;
    }

    ImageReader newReader(SourceFile source) throws IOException {
        return JdkCodecs.reader(format);
    }

    /** The format of the marked file, with a note for whatever it cannot keep. */
    String chooseOutputFormat(ImageReader reader, SourceFile source, MarkResultBuilder result) throws IOException {
        return format;
    }

    abstract Frames frames(ImageReader reader, SourceFile source) throws IOException;

    /** Writes the marked form of the reader's frame at the index. */
    abstract void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException;

    /** Called after the last frame is written. */
    void finish(ImageWriter writer) throws IOException {}

    @Override
    public FileType type() {
        return type;
    }

    @Override
    public MarkResult mark(MarkingJob job, @Nullable Recipient recipient, OutputStream target) {
        return withReader(job.source(), reader -> {
            reader.addIIOReadWarningListener((any, warning) -> {
                if (ENDS_EARLY.matcher(warning).find()) {
                    throw type.cutShort();
                }
            });
            int frameCount = frameCount(reader, job.budget());
            MarkResultBuilder result = new MarkResultBuilder();
            String outputFormat = chooseOutputFormat(reader, job.source(), result);
            FrameStamper stamper = new FrameStamper(job, recipient, pageCount(frameCount), result);
            ImageWriter writer = JdkCodecs.writer(outputFormat);
            try (ImageOutputStream out = new MemoryCacheImageOutputStream(new UncheckedOutputStream(target))) {
                writer.setOutput(out);
                markFrames(job, stamper, frameCount, reader, writer);
            } finally {
                writer.dispose();
            }
            stamper.finish();
            return result.build("image/" + outputFormat, pageCount(frameCount));
        });
    }

    /** Ignores the orientation, since a marked image is upright already. */
    @Override
    public BufferedImage firstPage(SourceFile source, int longSide) {
        return withReader(source, reader -> {
            source.budget().checkPixels((long) reader.getWidth(0) * reader.getHeight(0));
            int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / longSide);
            return reader.read(0, subsampled(reader, step));
        });
    }

    /** Ignores the orientation too, since a code is read whichever way up it is. */
    @Override
    public List<String> trace(SourceFile source) {
        return withReader(source, reader -> {
            for (int index = 0;
                    index == 0 || index < Math.min(PixelCode.FRAMES_SEARCHED, reader.getNumImages(true));
                    index++) {
                long pixels = (long) reader.getWidth(index) * reader.getHeight(index);
                source.budget().checkPixels(pixels);
                source.budget().checkTime();
                int step = (int) Math.ceil(Math.sqrt((double) pixels / MAX_PIXELS_SEARCHED));
                Optional<String> code =
                        PixelCodeReader.read(readStoredSamples(reader, index, subsampled(reader, step)));
                if (code.isPresent()) {
                    return List.of(code.get());
                }
            }
            return List.of();
        });
    }

    /** Reads a frame without applying a colour profile, which would change the brightness that holds a code. */
    BufferedImage readStoredSamples(ImageReader reader, int index, ImageReadParam settings) throws IOException {
        return reader.read(index, settings);
    }

    private void markFrames(
            MarkingJob job, FrameStamper stamper, int frameCount, ImageReader reader, ImageWriter writer)
            throws IOException {
        Frames frames = frames(reader, job.source());
        for (int index = 0; index < frameCount; index++) {
            job.budget().checkPixels((long) reader.getWidth(index) * reader.getHeight(index));
            Frame frame = frames.read(index);
            job.budget().spendDecompressed(frame.bytes());
            frame = stamper.stamp(frame, index);
            write(frame, writer, reader, index);
            job.budget().checkTime();
        }
        finish(writer);
    }

    private static ImageReadParam subsampled(ImageReader reader, int step) {
        ImageReadParam settings = reader.getDefaultReadParam();
        settings.setSourceSubsampling(step, step, 0, 0);
        return settings;
    }

    private <T> T withReader(SourceFile source, ReaderWork<T> work) {
        return whileDecoding(() -> {
            ImageReader reader = newReader(source);
            try {
                reader.setInput(new SourceImageInputStream(source));
                return work.run(reader);
            } finally {
                reader.dispose();
            }
        });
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
