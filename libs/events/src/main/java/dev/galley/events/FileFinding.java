package dev.galley.events;

/**
 * Something about a file that an editor should know before it goes out.
 *
 * @param kind one of the constants here, or a kind that a later release has added
 * @param detail what was found, in plain words; it holds nothing of the file's content and no person's name
 */
public record FileFinding(String kind, String detail) {

    public static final String SIGNATURE_REMOVED = "signature-removed";
    public static final String COMMENTS = "comments";
    public static final String ATTACHMENTS = "attachments";
    public static final String AUTHOR_NAMES = "author-names";

    /** Recipients' copies of the file will be refused. */
    public static final String NO_PERSONAL_COPIES = "no-personal-copies";

    /** A recipient's copy will name them, but will carry no hidden code. */
    public static final String UNTRACEABLE = "untraceable";

    /** Something on a page may hide the mark. */
    public static final String MARK_COVERED = "mark-covered";
}
