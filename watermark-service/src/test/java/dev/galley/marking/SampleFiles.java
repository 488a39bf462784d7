package dev.galley.marking;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.text.PDFTextStripper;

/** Builds the files that the tests mark, and reads marked ones. */
public final class SampleFiles {

    private SampleFiles() {}

    public static byte[] pdf() throws IOException {
        return pdfWithContent("");
    }

    public static byte[] pdfWithContent(String operators) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage();
            page.setContents(new PDStream(document, new ByteArrayInputStream(operators.getBytes(UTF_8))));
            document.addPage(page);
            return save(document);
        }
    }

    public static byte[] pdfThatNeedsAPassword() throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf())) {
            document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
            return save(document);
        }
    }

    public static byte[] portfolio() throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf())) {
            document.getDocumentCatalog().getCOSObject().setItem(COSName.COLLECTION, new COSDictionary());
            return save(document);
        }
    }

    public static byte[] pdfWhoseSecondPageUnpacksTo(int bytes) throws IOException {
        return pdfWithSecondPage(new byte[bytes]);
    }

    public static byte[] pdfWhoseSecondPageIsNestedTooDeeply() throws IOException {
        return pdfWithSecondPage("q ".repeat(1_100_000).getBytes(US_ASCII));
    }

    private static byte[] pdfWithSecondPage(byte[] content) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf())) {
            PDPage page = new PDPage();
            page.setContents(new PDStream(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE));
            document.addPage(page);
            return save(document);
        }
    }

    public static byte[] png() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(400, 600, BufferedImage.TYPE_INT_RGB), "png", png);
        return png.toByteArray();
    }

    /** Without white space, which the extraction of slanted text does not keep in its place. */
    public static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper text = new PDFTextStripper();
            text.setSuppressDuplicateOverlappingText(false);
            return text.getText(document).replaceAll("\\s", "");
        }
    }

    private static byte[] save(PDDocument document) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }
}
