package dev.galley.watermark.internal.pdf.write;

import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSObject;

/** Refers to an object that the engine adds. Its text is the reference in PDF syntax. */
public final class Reference extends COSObject {

    private final int number;

    Reference(int number) {
        super(COSNull.NULL);
        this.number = number;
    }

    public int number() {
        return number;
    }

    @Override
    public String toString() {
        return number + " 0 R";
    }
}
