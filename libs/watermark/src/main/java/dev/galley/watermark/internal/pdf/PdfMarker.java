package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import dev.galley.watermark.internal.Faults;
import dev.galley.watermark.internal.FileType;
import dev.galley.watermark.internal.Findings;
import dev.galley.watermark.internal.Job;
import dev.galley.watermark.internal.Marker;
import dev.galley.watermark.internal.pdf.read.Page;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.write.Additions;
import dev.galley.watermark.internal.pdf.write.Continuation;
import dev.galley.watermark.internal.pdf.write.Rewriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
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
                List<Page> pages = file.pages();
                Findings findings = examine(job, file, pages);
                Additions additions = Additions.to(file);
                new Stamper(job, file, pages, additions, Standards.of(file).palette(), null).stamp();
                new Rewriter(file, additions, unchanged -> {}, target).writeWhole();
                findings.missing(job.design().missing());
                return findings.result(MEDIA_TYPE, pages.size());
            }
        });
    }

    @Override
    public Copies prepare(Job job, OutputStream base) {
        return Faults.reading(type(), () -> {
            try (PdfFile file = PdfFile.open(job.source())) {
                List<Page> pages = file.pages();
                Findings findings = examine(job, file, pages);
                Additions additions = Additions.to(file);
                Standards standards = Standards.of(file);
                Gaps gaps = new Gaps(additions.reserve(), additions.reserve(), additions.reserve());
                new Stamper(job, file, pages, additions, standards.palette(), gaps).stamp();
                Provenance.removeFromDocument(file, standards, additions);
                Rewriter rewriter = new Rewriter(file, additions, Provenance::removeFromObject, base);
                String treeRoot = gaps.detachPageTree(file.catalog(), rewriter);
                Continuation continuation = rewriter.writeBase();
                findings.missing(job.design().missing());
                return new PdfCopies(
                        continuation, gaps, treeRoot, standards.palette(), job.shaper(), findings, pages.size());
            }
        });
    }

    private static Findings examine(Job job, PdfFile file, List<Page> pages) {
        job.design().checkSelects(pages.size());
        Findings findings = new Findings();
        if (Signatures.remove(file.catalog(), pages, job.signatures())) {
            findings.note("the digital signature was removed, since marking would break it; its appearance is kept");
        }
        if (file.catalog().getBoolean("NeedsRendering", false)) {
            findings.note("the PDF is a dynamic XFA form; a viewer that draws the form itself will not show the mark");
        }
        if (file.catalog().containsKey(COSName.COLLECTION)) {
            findings.note("the PDF is a portfolio; the files inside it are not marked");
        }
        return findings;
    }
}
