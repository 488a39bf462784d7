package dev.galley.watermark.internal.pdf.draw;

import java.awt.geom.Rectangle2D;

/** The dictionary entries of a form XObject (ISO 32000-1, 8.10.2). */
public final class FormEntries {

    private FormEntries() {}

    public static String of(Rectangle2D box, String resources) {
        return new ContentBuilder()
                .add("/Subtype/Form/BBox[")
                .add("]", box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .add("/Resources" + resources)
                .toString();
    }
}
