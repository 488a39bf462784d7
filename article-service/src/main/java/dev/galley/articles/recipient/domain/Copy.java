package dev.galley.articles.recipient.domain;

import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import java.util.UUID;

/**
 * One recipient's copy of one file. The record outlives the link, the file and the article, so a late leak still traces.
 *
 * @param code stays the same through every edition; it is printed only if the file is marked
 */
public record Copy(UUID recipientId, UUID fileId, TraceCode code, int edition, Marking marking) {

    public static Copy of(Recipient recipient, ArticleFile file, TraceCode code) {
        Marking marking = file.choice().wanted()
                ? new Marking.Pending()
                : new Marking.Off(file.original().bytes());
        return new Copy(recipient.id(), file.id(), code, recipient.edition(), marking);
    }

    public boolean isTraceable() {
        return !(marking instanceof Marking.Off);
    }

    public boolean awaits(int answeredEdition) {
        return edition == answeredEdition && marking instanceof Marking.Pending;
    }

    public Copy answered(Marking result) {
        return new Copy(recipientId, fileId, code, edition, result);
    }

    /** For a new order. After a failure that is a new edition, which a repeat of the old answer cannot fail. */
    public Copy reordered() {
        return marking instanceof Marking.Failed ? nextEdition() : answered(new Marking.Pending());
    }

    /** Lets go of the bytes. An answer for the old edition no longer counts. */
    public Copy nextEdition() {
        return new Copy(recipientId, fileId, code, edition + 1, isTraceable() ? new Marking.Pending() : marking);
    }
}
