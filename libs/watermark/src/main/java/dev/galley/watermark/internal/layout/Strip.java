package dev.galley.watermark.internal.layout;

import java.util.List;

/**
 * The room for a {@link RecipientLine}, in ems of its usual size. Its origin is the middle of the side that faces the
 * page's edge. Strips come in few shapes, so that a part holds the line only a few times, however many page sizes a
 * document has.
 *
 * @param maxRows how many rows the page could hold, if the line needed them
 * @param hanging whether its rows lie below the origin, as at the head of a page
 */
public record Strip(int width, int maxRows, boolean hanging) {

    /** The widest fills an A4 page, and the narrowest holds the trace code with its label. */
    static final List<Integer> WIDTHS = List.of(62, 44, 36, 28, 22, 16, 11);

    /** About 80 characters, of which 32 are the same for everybody. */
    private static final double USUAL_LENGTH = 44;

    static final double SHORT_LENGTH = 32;

    /** The rows that are kept clear, since a base is made before its recipients are known. */
    static int usualRows(int width) {
        return (int) Math.ceil(USUAL_LENGTH / width);
    }
}
