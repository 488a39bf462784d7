package dev.galley.watermark.internal.layout;

/**
 * A mark's colour and opacity. Each glyph has a halo, a border in a contrasting colour, so that it can be read on a
 * page of any shade.
 *
 * @param haloWidth the width of the stroke that makes the halo, in thousandths of an em; half of it shows
 */
public record MarkStyle(int rgb, double opacity, int haloWidth) {

    /** For marks across the page, which must leave the text under them readable. */
    static final MarkStyle FAINT = new MarkStyle(0x606060, 0.35, 70);

    /** For small marks in the margin. */
    static final MarkStyle STRONG = new MarkStyle(0x303030, 0.9, 200);

    public int haloRgb() {
        double brightness = 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xff) + 0.11 * (rgb & 0xff);
        return brightness > 190 ? 0x000000 : 0xffffff;
    }
}
