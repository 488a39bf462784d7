package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.layout.Strip;
import dev.galley.watermark.internal.pdf.write.PdfRewriter;
import dev.galley.watermark.internal.pdf.write.Reference;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;

/** The objects that a base refers to and only a recipient's part defines. */
record RecipientObjects(Map<Strip, Reference> lines, Reference hiddenCode, Reference pageTreeRoot) {

    /**
     * Puts the page tree under a new root, and returns that root's text for each part to define. A base alone then has
     * no pages, even in a viewer that repairs broken files.
     */
    String detachPageTree(COSDictionary catalog, PdfRewriter rewriter) {
        if (!(catalog.getItem(COSName.PAGES) instanceof COSObject reference
                && reference.getObject() instanceof COSDictionary oldRoot)) {
            return "null";
        }
        catalog.setItem(COSName.PAGES, pageTreeRoot);
        oldRoot.setItem(COSName.PARENT, pageTreeRoot);
        rewriter.keep(reference);
        COSObjectKey key = reference.getKey();
        return "<</Type/Pages/Kids[" + key.getNumber() + " " + key.getGeneration() + " R]/Count "
                + oldRoot.getInt(COSName.COUNT, 1) + ">>";
    }
}
