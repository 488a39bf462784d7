package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.pdf.write.NewObjects;
import dev.galley.watermark.internal.pdf.write.Reference;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** Sets opaque fill colours, in a colour space that the file's standard allows. */
public final class FillColors {

    private final @Nullable Reference colorSpace;

    public FillColors(ColorMode colorMode, NewObjects newObjects) {
        this.colorSpace = colorMode.isCalibrated() ? newObjects.add(ColorMode.CALIBRATED_RGB) : null;
    }

    public String set(int rgb, ResourceNamer resources) {
        ContentBuilder fill = new ContentBuilder();
        if (colorSpace != null) {
            fill.add("/" + resources.name(COSName.COLORSPACE, colorSpace) + " cs ");
        }
        return fill.color(colorSpace == null ? "rg" : "sc", rgb).toString();
    }
}
