package dev.galley.watermark.internal.pdf;

import dev.galley.watermark.internal.pdf.write.Reference;
import dev.galley.watermark.internal.pdf.write.Rewriter;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;

/** The objects that a base refers to and only a recipient's part defines. */
record Gaps(Reference recipientLine, Reference hiddenCode, Reference pageTreeRoot) {

    /**
     * Hangs the page tree from a new root, and answers that root for the parts to define. A base alone then has no
     * pages, even for a viewer that rebuilds broken files.
     */
    String detachPageTree(COSDictionary catalog, Rewriter rewriter) {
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
