package dev.galley.articles.recipient.domain;

import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.TraceCode;
import java.util.Optional;
import java.util.UUID;

/**
 * One recipient's copy of one file. The record outlives the link, the file and the article, so a late leak still
 * traces.
 *
 * @param code stays the same through every edition; it is printed only if the file is marked
 */
public record PersonalCopy(UUID recipientId, UUID fileId, TraceCode code, int edition, Marking marking) {

    private static final Marking ERASED = new Marking.Failed("Its recipient was erased", Optional.of("erased"));

    public static PersonalCopy of(Recipient recipient, ArticleFile file, TraceCode code) {
        Marking marking = file.options().enabled()
                ? new Marking.Pending()
                : new Marking.Off(file.original().bytes());
        return new PersonalCopy(recipient.id(), file.id(), code, recipient.edition(), marking);
    }

    public boolean isTraceable() {
        return !(marking instanceof Marking.Off);
    }

    public boolean awaits(int answeredEdition) {
        return edition == answeredEdition && marking instanceof Marking.Pending;
    }

    public PersonalCopy withResult(Marking result) {
        return new PersonalCopy(recipientId, fileId, code, edition, result);
    }

    /** Lets go of the bytes for good. */
    public PersonalCopy erase() {
        return isTraceable() ? withResult(ERASED) : this;
    }

    public boolean isErased() {
        return marking.equals(ERASED);
    }

    /** The object of a copy that names its recipient. It is the last; any before it are shared with other recipients. */
    public static Optional<String> personalKeyOf(Marking marking) {
        return marking.keys().stream().reduce((shared, last) -> last);
    }

    /** For a new order. After a failure that is a new edition, which a repeat of the old answer cannot fail. */
    public PersonalCopy reordered() {
        return marking instanceof Marking.Failed ? nextEdition() : withResult(new Marking.Pending());
    }

    /** Lets go of the bytes. An answer for the old edition no longer counts. */
    public PersonalCopy nextEdition() {
        return new PersonalCopy(
                recipientId, fileId, code, edition + 1, isTraceable() ? new Marking.Pending() : marking);
    }
}
