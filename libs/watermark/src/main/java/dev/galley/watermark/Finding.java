package dev.galley.watermark;

/**
 * Something about a file that its sender should know before it goes out.
 *
 * @param detail what was found, in plain words; it holds nothing of the file's content and no person's name
 */
public record Finding(Kind kind, String detail) {

    /** What was found, for programs to tell apart. A later release may add to these. */
    public enum Kind {
        SIGNATURE_REMOVED,
        COMMENTS,
        ATTACHMENTS,
        AUTHOR_NAMES,
        /** {@link Watermarker#prepare} will refuse the file. */
        NO_PERSONAL_COPIES,
        /** A recipient's copy will name them, but will carry no hidden code. */
        UNTRACEABLE,
        /** Something on a page may hide the mark. */
        MARK_COVERED
    }
}
