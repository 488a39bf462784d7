package dev.galley.watermark.internal.pdf.draw;

import dev.galley.watermark.internal.pdf.write.Reference;
import org.apache.pdfbox.cos.COSName;

/** Names a resource for the content that is being drawn. */
public interface ResourceNamer {

    String name(COSName category, Reference resource);

    /** The operator that draws a form. */
    default String draw(Reference form) {
        return "/" + name(COSName.XOBJECT, form) + " Do\n";
    }
}
