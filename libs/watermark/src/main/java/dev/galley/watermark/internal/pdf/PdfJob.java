package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.internal.Findings;
import dev.galley.watermark.internal.Job;
import dev.galley.watermark.internal.pdf.read.Page;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.write.Additions;
import dev.galley.watermark.internal.pdf.write.Continuation;
import dev.galley.watermark.internal.pdf.write.Rewriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** The steps of marking one open PDF, which is then written once: whole, or as a base. */
final class PdfJob {

    private final Job job;
    private final PdfFile file;
    private final Additions additions;
    private final Standards standards;
    private final Signatures signatures;
    private final Findings findings = new Findings();

    PdfJob(Job job, PdfFile file) {
        this.job = job;
        this.file = file;
        this.additions = Additions.to(file);
        this.standards = Standards.of(file);
        this.signatures = new Signatures(file.catalog(), job.signatures());
    }

    MarkResult writeMarked(OutputStream target) throws IOException {
        beyondThePages().ifPresent(findings::note);
        int pages = stamp(null);
        new Rewriter(file, additions, signatures::removeFrom, target).writeWhole();
        return finalFindings().result(PdfMarker.MEDIA_TYPE, pages);
    }

    Copies writeBase(OutputStream target) throws IOException {
        beyondThePages().ifPresent(what -> {
            throw new RefusedException(Kind.UNSUPPORTED_TYPE, what + ", so a copy could not be traced");
        });
        Gaps gaps = new Gaps(additions.reserve(), additions.reserve(), additions.reserve());
        int pages = stamp(gaps);
        Provenance.removeFromDocument(file, standards, additions);
        Consumer<COSDictionary> unsign = signatures::removeFrom;
        Rewriter rewriter = new Rewriter(file, additions, unsign.andThen(Provenance::removeFromObject), target);
        String treeRoot = gaps.detachPageTree(file.catalog(), rewriter);
        Continuation base = rewriter.writeBase();
        return new PdfCopies(base, gaps, treeRoot, standards.palette(), job.shaper(), finalFindings(), pages);
    }

    /** Why a viewer would show the reader something other than the marked pages. */
    private Optional<String> beyondThePages() {
        if (file.catalog().containsKey(COSName.COLLECTION)) {
            return Optional.of("the PDF is a portfolio; the files inside it are not marked");
        }
        if (file.catalog().getBoolean("NeedsRendering", false)) {
            return Optional.of(
                    "the PDF is a dynamic XFA form; a viewer that draws the form itself will not show the mark");
        }
        return Optional.empty();
    }

    /** Answers only the number of pages, so that each can be forgotten once it is written. */
    private int stamp(@Nullable Gaps gaps) {
        List<Page> pages = file.pages();
        job.design().checkSelects(pages.size());
        new Stamper(job, file, pages, additions, standards.palette(), gaps).stamp();
        return pages.size();
    }

    private Findings finalFindings() {
        if (signatures.wereFound()) {
            findings.note("the digital signature was removed, since marking would break it; its appearance is kept");
        }
        findings.missing(job.design().missing());
        return findings;
    }
}
