package dev.galley.watermark.internal.pdf.scan;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.util.Matrix;

/** Reads the rectangles and matrices of PDF objects. */
public final class Geometry {

    private Geometry() {}

    /** Empty if the entry is missing or has no area. */
    public static Optional<Rectangle2D> rectangle(COSDictionary object, COSName key) {
        COSArray corners = object.getCOSArray(key);
        if (corners == null || corners.size() < 4) {
            return Optional.empty();
        }
        float[] at = corners.toFloatArray();
        Rectangle2D rectangle = new Rectangle2D.Double();
        rectangle.setFrameFromDiagonal(at[0], at[1], at[2], at[3]);
        return rectangle.isEmpty() ? Optional.empty() : Optional.of(rectangle);
    }

    public static AffineTransform matrixOf(COSDictionary form) {
        return Matrix.createMatrix(form.getDictionaryObject(COSName.MATRIX)).createAffineTransform();
    }

    public static Rectangle2D bounds(AffineTransform transform, Rectangle2D area) {
        return transform.createTransformedShape(area).getBounds2D();
    }
}
