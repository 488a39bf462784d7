package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.io.ExceptionTranslation;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.SourceFile;
import dev.galley.watermark.internal.marker.Marker;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.trace.TraceCodeReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks a PDF by adding to its pages' content and writing the file anew. */
public final class PdfMarker implements Marker.WithSharedBase {

    static final String MEDIA_TYPE = "application/pdf";

    @Override
    public FileType type() {
        return FileType.PDF;
    }

    @Override
    public MarkResult mark(MarkingJob job, @Nullable Recipient recipient, OutputStream target) throws IOException {
        if (recipient != null) {
            return prepare(job, target).write(recipient, target);
        }
        return ExceptionTranslation.whileParsing(type(), () -> {
            try (PdfFile file = PdfFile.open(job.source())) {
                return new PdfMarkingJob(job, file).writeMarked(target);
            }
        });
    }

    @Override
    public BufferedImage firstPage(SourceFile source, int longSide) {
        return ExceptionTranslation.whileParsing(type(), () -> PageRenderer.renderFirstPage(source, longSide));
    }

    @Override
    public List<String> trace(SourceFile source) throws IOException {
        return TraceCodeReader.findCodes(source);
    }

    @Override
    public Copies prepare(MarkingJob job, OutputStream base) {
        return ExceptionTranslation.whileParsing(type(), () -> {
            try (PdfFile file = PdfFile.open(job.source())) {
                return new PdfMarkingJob(job, file).writeBase(base);
            }
        });
    }
}
