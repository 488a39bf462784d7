package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.Copies;
import dev.galley.watermark.Finding;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.RefusedException;
import dev.galley.watermark.RefusedException.Kind;
import dev.galley.watermark.internal.marker.MarkResultBuilder;
import dev.galley.watermark.internal.marker.MarkingJob;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.PdfPage;
import dev.galley.watermark.internal.pdf.scan.PaintScanner;
import dev.galley.watermark.internal.pdf.write.DictionaryEdit;
import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.PartWriter;
import dev.galley.watermark.internal.pdf.write.PdfRewriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** The steps of marking one open PDF, which is then written once: whole, or as a base. */
final class PdfMarkingJob {

    private final MarkingJob job;
    private final PdfFile file;
    private final NewObjects newObjects;
    private final Xmp xmp;
    private final ClaimedStandards standards;
    private final SignatureRemover signatures;
    private final LeftoverFinder leftovers;
    private final PaintScanner scanner;
    private final AnnotationMarker annotationMarker;
    private final MarkResultBuilder result = new MarkResultBuilder();

    PdfMarkingJob(MarkingJob job, PdfFile file) {
        this.job = job;
        this.file = file;
        this.newObjects = NewObjects.forFile(file);
        this.xmp = new Xmp(file);
        this.standards = ClaimedStandards.of(file, xmp);
        if (PdfXClaim.isIn(file, xmp)) {
            result.addNote("the claim to be PDF/X was removed, since the marked file does not meet that standard");
        }
        this.scanner = new PaintScanner(file);
        this.annotationMarker = new AnnotationMarker(file, scanner, newObjects);
        this.signatures = new SignatureRemover(file.catalog(), job.signatures());
        this.leftovers = new LeftoverFinder(file, xmp);
    }

    MarkResult writeMarked(OutputStream target) throws IOException {
        unmarkedContentNote().ifPresent(note -> {
            result.addNote(note);
            result.addFinding(Finding.Kind.NO_PERSONAL_COPIES, note);
        });
        PdfRewriter rewriter = rewriter(job.replacementTitle().isPresent(), target);
        int pages = stamp(null, rewriter);
        rewriter.writeWhole();
        return collectNotes(rewriter).build(PdfMarker.MEDIA_TYPE, pages);
    }

    Copies writeBase(OutputStream target) throws IOException {
        unmarkedContentNote().ifPresent(note -> {
            throw new RefusedException(Kind.UNSUPPORTED_TYPE, note + ", so a copy could not be traced");
        });
        FreeSpaceFinder freeSpace = new FreeSpaceFinder(scanner, job.source());
        RecipientContent recipient = new RecipientContent(newObjects, freeSpace);
        PdfRewriter rewriter = rewriter(true, target);
        int pages = stamp(recipient, rewriter);
        noteCoveredContent(freeSpace.crowdedPages(), "no margin is free");
        noteCoveredContent(freeSpace.unreadPages(), "the content is too long or too damaged to find a free margin");
        RecipientObjects recipientObjects = recipient.objects();
        String treeRoot = recipientObjects.detachPageTree(file.catalog(), rewriter);
        PartWriter base = rewriter.writeBase();
        return new PdfCopies(
                base, recipientObjects, treeRoot, standards.colorMode(), job.shaper(), collectNotes(rewriter), pages);
    }

    private void noteCoveredContent(List<Integer> pages, String reason) {
        if (!pages.isEmpty()) {
            result.addNote(
                    "the recipient's line may cover some content on " + PageList.of(pages) + ", where " + reason);
        }
    }

    private PdfRewriter rewriter(boolean removeMetadata, OutputStream target) {
        DictionaryEdit edit = signatures.edit().andThen(leftovers.inspection());
        if (removeMetadata) {
            MetadataRemover.removeFromDocument(file, standards, job.replacementTitle(), newObjects);
            edit = edit.andThen(MetadataRemover.FROM_OBJECTS);
        } else {
            PdfXClaim.removeFrom(file, xmp, newObjects);
        }
        return new PdfRewriter(file, newObjects, edit, target);
    }

    /** A note if a viewer would show the reader something other than the marked pages. */
    private Optional<String> unmarkedContentNote() {
        if (file.catalog().containsKey(COSName.COLLECTION)) {
            return Optional.of("the PDF is a portfolio; the files inside it are not marked");
        }
        if (file.catalog().getBoolean("NeedsRendering", false)) {
            return Optional.of(
                    "the PDF is a dynamic XFA form; a viewer that draws the form itself will not show the mark");
        }
        return Optional.empty();
    }

    /** Returns only the number of pages, so that each page can be garbage-collected once it is written. */
    private int stamp(@Nullable RecipientContent recipient, PdfRewriter rewriter) {
        List<PdfPage> pages = file.pages();
        job.layout().requireSelectedPage(pages.size());
        rewriter.dropDeletedPages(pages);
        // A thumbnail shows its page without the mark, and viewers draw their own.
        pages.forEach(page -> page.dictionary().removeItem(COSName.THUMB));
        new PageStamper(job, file, pages, newObjects, standards.colorMode(), annotationMarker, recipient).stamp();
        annotationMarker.originalAppearances().forEach(rewriter::keep);
        return pages.size();
    }

    private MarkResultBuilder collectNotes(PdfRewriter rewriter) {
        if (rewriter.droppedDeletedPages()) {
            result.addNote("the PDF still held a deleted or hidden page, which was dropped");
        }
        if (signatures.wereFound()) {
            String note = "the digital signature was removed, since marking would break it; its appearance is kept";
            result.addNote(note);
            result.addFinding(Finding.Kind.SIGNATURE_REMOVED, note);
        }
        if (!annotationMarker.coveredPages().isEmpty()) {
            String note = "an annotation or a form field may hide the mark on "
                    + PageList.of(annotationMarker.coveredPages());
            result.addNote(note);
            result.addFinding(Finding.Kind.MARK_COVERED, note);
        }
        leftovers.addFindingsTo(result);
        result.addMissingCharacters(job.layout().missing());
        return result;
    }
}
