package dev.galley.watermark.internal.layout;

/**
 * A mark's colour. Each glyph is edged with a contrasting halo, so that it can be read on a page of any shade.
 *
 * @param haloWidth of the stroke that makes the halo, half of which shows, in thousandths of an em
 */
public record Ink(int rgb, double opacity, int haloWidth) {

    /** For marks across the page, which must leave the text under them readable. */
    static final Ink FAINT = new Ink(0x606060, 0.35, 70);

    /** For small marks in the margin. */
    static final Ink STRONG = new Ink(0x303030, 0.9, 200);

    public int haloRgb() {
        double brightness = 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xff) + 0.11 * (rgb & 0xff);
        return brightness > 190 ? 0x000000 : 0xffffff;
    }
}
