package dev.galley.watermark.internal.pdf.draw;

/** The colour space and the transparency that a file's standard allows. */
public enum ColorMode {
    /** Device colours and transparency. */
    DEVICE(false, true),
    /** PDF/A allows device colours only of the kind that its output intent has; calibrated ones are always allowed. */
    CALIBRATED(true, true),
    /** PDF/A-1 allows no transparency, and the later parts none without an output intent. */
    OPAQUE(true, false);

    /** Close to sRGB. */
    static final String CALIBRATED_RGB = "[/CalRGB<</WhitePoint[.9505 1 1.089]/Gamma[2.2 2.2 2.2]"
            + "/Matrix[.4124 .2126 .0193 .3576 .7152 .1192 .1805 .0722 .9505]>>]";

    private final boolean calibrated;
    private final boolean transparent;

    ColorMode(boolean calibrated, boolean transparent) {
        this.calibrated = calibrated;
        this.transparent = transparent;
    }

    boolean isCalibrated() {
        return calibrated;
    }

    boolean hasTransparency() {
        return transparent;
    }

    /** The resources that {@link GlyphRenderer} refers to, for an opacity. */
    String resources(double opacity) {
        String alpha = new ContentBuilder().add("", opacity).toString().strip();
        return (calibrated ? "/ColorSpace<</C" + CALIBRATED_RGB + ">>" : "")
                + (transparent ? "/ExtGState<</A<</ca " + alpha + "/CA " + alpha + ">>>>" : "");
    }
}
