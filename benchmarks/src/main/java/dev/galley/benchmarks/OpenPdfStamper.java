package dev.galley.benchmarks;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfStamper;
import com.lowagie.text.pdf.RandomAccessFileOrArray;
import java.io.IOException;
import java.io.OutputStream;

/**
 * OpenPDF's {@code PdfStamper} at its fastest: it embeds no font, and does not compress what it adds to each page.
 *
 * @param partial whether objects are read only when needed, which is faster on some files and slower on others
 */
record OpenPdfStamper(boolean partial) implements Tool {

    static {
        Document.compress = false;
    }

    @Override
    public String name() {
        return "OpenPDF";
    }

    @Override
    public void mark(byte[] original, OutputStream target) throws IOException {
        try (PdfReader reader =
                partial ? new PdfReader(new RandomAccessFileOrArray(original), null) : new PdfReader(original)) {
            PdfStamper stamper = new PdfStamper(reader, target);
            BaseFont font = BaseFont.createFont(BaseFont.HELVETICA, BaseFont.WINANSI, BaseFont.NOT_EMBEDDED);
            PdfGState translucent = new PdfGState();
            translucent.setFillOpacity(0.35f);
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                PdfContentByte content = stamper.getOverContent(page);
                content.setGState(translucent);
                content.beginText();
                content.setFontAndSize(font, 40);
                content.showTextAligned(Element.ALIGN_LEFT, TEXT, 130, 170, 55);
                content.endText();
            }
            stamper.close();
        }
    }
}
