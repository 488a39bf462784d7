package dev.galley.watermark;

import dev.galley.watermark.internal.image.BmpMarker;
import dev.galley.watermark.internal.image.GifMarker;
import dev.galley.watermark.internal.image.JpegMarker;
import dev.galley.watermark.internal.image.PngMarker;
import dev.galley.watermark.internal.image.TiffMarker;
import dev.galley.watermark.internal.image.WebpMarker;
import dev.galley.watermark.internal.io.AtomicFile;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.layout.MarkLayout;
import dev.galley.watermark.internal.marker.CopiesWithoutBase;
import dev.galley.watermark.internal.marker.Marker;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.marker.ThumbnailRenderer;
import dev.galley.watermark.internal.pdf.PdfMarker;
import dev.galley.watermark.internal.text.Fonts;
import dev.galley.watermark.internal.text.TextShaper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Marks PDFs and images, writes recipients' copies, and reads their trace codes back. One instance serves any number of
 * threads.
 *
 * <p>A {@link RefusedException} means that the file or the mark is at fault, and trying again will not help. An {@link
 * IOException} means that the machine is, as with a full disk.
 */
public final class Watermarker {

    private static final int MAX_PICTURE_SIDE = 2_000;

    private final Settings settings;
    private final TextShaper shaper;
    private final List<Marker> markers = List.of(
            new JpegMarker(),
            new PngMarker(),
            new TiffMarker(),
            new WebpMarker(),
            new GifMarker(),
            new BmpMarker(),
            new PdfMarker());

    /** Throws {@link IllegalArgumentException} if the settings name a font folder that is not there. */
    public Watermarker(Settings settings) {
        this.settings = settings;
        this.shaper = new TextShaper(new Fonts(settings.fontFolder()));
    }

    /** Marks a file. The target appears whole or not at all, and may not be the source. */
    public MarkResult mark(Path source, Mark mark, Path target) throws IOException {
        return ExceptionTranslation.atApiBoundary(() -> {
            try (SourceFile bytes = SourceFile.open(source, settings.limits())) {
                Marker marker = markerFor(bytes);
                return AtomicFile.write(target, source, out -> marker.mark(job(bytes, mark), null, out));
            }
        });
    }

    /** Marks a document held in memory. The target is left open, and holds nothing of use after an exception. */
    public MarkResult mark(byte[] source, Mark mark, OutputStream target) throws IOException {
        return ExceptionTranslation.atApiBoundary(() -> {
            SourceFile bytes = SourceFile.of(source, settings.limits());
            return markerFor(bytes).mark(job(bytes, mark), null, target);
        });
    }

    /**
     * Does the work that all recipients' copies of a file share.
     *
     * @param base where the shared part is written, if the file's type {@linkplain Copies#hasBase() has one}
     */
    public Copies prepare(Path source, Mark mark, Path base) throws IOException {
        return ExceptionTranslation.atApiBoundary(() -> {
            try (SourceFile bytes = SourceFile.open(source, settings.limits())) {
                Marker marker = markerFor(bytes);
                if (marker instanceof Marker.WithSharedBase withBase) {
                    return AtomicFile.write(base, source, out -> withBase.prepare(job(bytes, mark), out));
                }
                MarkResult trial = marker.mark(job(bytes, mark), null, OutputStream.nullOutputStream());
                return new CopiesWithoutBase(source, settings.limits(), marker, reopened -> job(reopened, mark), trial);
            }
        });
    }

    /**
     * Reads the trace codes in a found PDF or image. They are candidates, to be looked up among the codes given out; a file
     * that holds none, or cannot be read, gives an empty list. A search that a limit stops before it has found a code
     * is refused. The limit on a file's size does not apply.
     */
    public List<String> trace(Path found) throws IOException {
        try {
            return ExceptionTranslation.atApiBoundary(() -> {
                try (SourceFile bytes = SourceFile.ofAnySize(found, settings.limits())) {
                    return markerFor(bytes).trace(bytes);
                }
            });
        } catch (RefusedException unreadable) {
            if (unreadable.kind() == RefusedException.Kind.PAST_LIMIT) {
                throw unreadable;
            }
            return List.of();
        }
    }

    /**
     * Draws the first page of a file that this engine has marked, as a PNG with at most this many pixels on its long side.
     * JPEG 2000 images in a PDF are left blank. The limit on a file's size does not apply.
     */
    public byte[] picture(Path marked, int longSide) throws IOException {
        if (longSide < 1 || longSide > MAX_PICTURE_SIDE) {
            throw new IllegalArgumentException("longSide must be from 1 to " + MAX_PICTURE_SIDE);
        }
        return ExceptionTranslation.atApiBoundary(() -> {
            try (SourceFile bytes = SourceFile.ofAnySize(marked, settings.limits())) {
                return ThumbnailRenderer.renderPng(markerFor(bytes), bytes, longSide);
            }
        });
    }

    private MarkingJob job(SourceFile source, Mark mark) {
        return new MarkingJob(
                source,
                new MarkLayout(mark, shaper, settings.limits()),
                shaper,
                settings.signatures(),
                mark.replacementTitle());
    }

    private Marker markerFor(SourceFile source) {
        FileType type = FileType.of(source);
        return markers.stream()
                .filter(marker -> marker.type() == type)
                .findFirst()
                .orElseThrow(type::unsupported);
    }
}
