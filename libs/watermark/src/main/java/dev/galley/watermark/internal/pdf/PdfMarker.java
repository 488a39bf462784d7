package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.Faults;
import dev.galley.watermark.internal.FileType;
import dev.galley.watermark.internal.Job;
import dev.galley.watermark.internal.Marker;
import dev.galley.watermark.internal.Source;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Marks a PDF by adding to its pages' content and writing the file anew. */
public final class PdfMarker implements Marker.Splitting {

    static final String MEDIA_TYPE = "application/pdf";

    @Override
    public FileType type() {
        return FileType.PDF;
    }

    @Override
    public MarkResult mark(Job job, @Nullable Recipient recipient, OutputStream target) throws IOException {
        if (recipient != null) {
            return prepare(job, target).write(recipient, target);
        }
        return Faults.reading(type(), () -> {
            try (PdfFile file = PdfFile.open(job.source())) {
                return new PdfJob(job, file).writeMarked(target);
            }
        });
    }

    @Override
    public BufferedImage firstPage(Source source, int longSide) {
        return Faults.reading(type(), () -> FirstPage.of(source, longSide));
    }

    @Override
    public Copies prepare(Job job, OutputStream base) {
        return Faults.reading(type(), () -> {
            try (PdfFile file = PdfFile.open(job.source())) {
                return new PdfJob(job, file).writeBase(base);
            }
        });
    }
}
