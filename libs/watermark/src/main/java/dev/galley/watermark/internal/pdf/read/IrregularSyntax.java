package dev.galley.watermark.internal.pdf.read;

/**
 * The engine's own parsers read only what follows the standard. They throw this at anything else, and PDFBox, which is
 * slower and knows what broken programs write, reads that part of the file.
 */
final class IrregularSyntax extends Exception {

    private static final long serialVersionUID = 1;

    IrregularSyntax() {
        super(null, null, false, false);
    }
}
