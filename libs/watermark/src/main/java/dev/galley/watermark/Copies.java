package dev.galley.watermark;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes recipients' copies of one prepared file. Small, safe to share between threads, with nothing to close. Only the
 * engine implements it, and may add to it.
 */
public interface Copies {

    /**
     * Whether a copy is the shared base followed by the recipient's part, as for a PDF. If not, no base was written,
     * the part is the whole copy, and the source file must stay where it is while copies are written.
     */
    boolean hasBase();

    /** The result that all copies have in common. */
    MarkResult result();

    /** Writes a recipient's part, the same bytes each time, and leaves the stream open. */
    MarkResult write(Recipient recipient, OutputStream part) throws IOException;
}
