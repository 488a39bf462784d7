package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ENGINE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageMarkingTest {

    private static final Mark CORNER = Pdfs.MARK.withPosition(Position.TOP_RIGHT);

    private static BufferedImage whiteImage(int type) {
        return Images.filled(600, 400, type, Color.WHITE);
    }

    private static RenderedPage decoded(byte[] file) throws IOException {
        return new RenderedPage(ImageIO.read(new ByteArrayInputStream(file)));
    }

    @ParameterizedTest
    @CsvSource({
        "jpeg,5", "jpeg,10", "png,2", "png,11", "png,12", "png,13", "tiff,5", "tiff,12", "gif,13", "bmp,5", "bmp,12"
    })
    void anImageOfAnyPixelTypeIsMarkedInItsOwnFormat(String format, int pixelType) throws IOException {
        byte[] original = Images.encoded(whiteImage(pixelType), format);
        byte[] marked = Pdfs.marked(original, CORNER);
        Rectangle shown = decoded(marked).boundsOfDifference(decoded(original));

        assertThat(Pdfs.result(ENGINE, marked, CORNER).mediaType()).isEqualTo("image/" + format);
        assertThat(new Rectangle(400, 5, 195, 50).contains(shown))
                .as("%s", shown)
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1,0,0", "2,1,0", "3,1,1", "4,0,1", "5,0,0", "6,1,0", "7,1,1", "8,0,1"})
    void aPhotographIsMarkedAsItsExifOrientationDisplaysIt(int orientation, int right, int bottom) throws IOException {
        BufferedImage stored = whiteImage(BufferedImage.TYPE_3BYTE_BGR);
        stored.getGraphics().clearRect(0, 0, 16, 16);
        String exif =
                "\u00ff\u00e1\0\"Exif\0\0MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0" + (char) orientation + "\0\0\0\0\0\0";
        byte[] photograph =
                Pdfs.edited(Images.encoded(stored, "jpeg"), jpeg -> jpeg.substring(0, 2) + exif + jpeg.substring(2));
        int width = orientation < 5 ? 600 : 400;
        int height = 1000 - width;
        BufferedImage displayed = Images.filled(width, height, BufferedImage.TYPE_3BYTE_BGR, Color.WHITE);
        displayed.getGraphics().clearRect(right * (width - 16), bottom * (height - 16), 16, 16);

        byte[] marked = Pdfs.marked(photograph, CORNER);

        decoded(marked).assertLooksLike(decoded(Pdfs.marked(Images.encoded(displayed, "jpeg"), CORNER)));
        assertThat(new String(marked, ISO_8859_1)).doesNotContain("Exif");
    }

    @Test
    void aCmykImageKeepsItsShades() throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(200 + 4 * 100 * 100)
                .putInt(0x4D4D002A)
                .putInt(8)
                .putShort((short) 7);
        // Width, height, bits, separated inks, where the pixels are, four samples each, and their length.
        int[][] tags = {{256, 100}, {257, 100}, {258, 8}, {262, 5}, {273, 200}, {277, 4}, {279, 40_000}};
        for (int[] tag : tags) {
            tiff.putShort((short) tag[0])
                    .putShort((short) TIFFTag.TIFF_SHORT)
                    .putInt(1)
                    .putInt(tag[1] << 16);
        }
        for (tiff.position(200); tiff.hasRemaining(); ) {
            tiff.putInt(0xFF_80_00_00);
        }

        assertThat(decoded(Pdfs.marked(tiff.array(), CORNER)).colors()).contains(0x007FFF);
    }

    @Test
    void everyPageOfATiffGetsItsOwnNumber() throws IOException {
        byte[] marked = Pdfs.marked(tiffOfThreePages(), Mark.text("Page {page}"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(marked)));

        assertThat(reader.getNumImages(true)).isEqualTo(3);
        for (int page = 1; page <= 3; page++) {
            byte[] single = Images.encoded(whiteImage(BufferedImage.TYPE_BYTE_BINARY), "tiff");
            new RenderedPage(reader.read(page - 1))
                    .assertLooksLike(decoded(Pdfs.marked(single, Mark.text("Page " + page))));
        }
    }

    @Test
    void anImageThatIsCutShortIsRefusedAsSuch() throws IOException {
        BufferedImage noise = whiteImage(BufferedImage.TYPE_3BYTE_BGR);
        noise.setRGB(0, 0, 600, 400, new Random(1).ints(600 * 400).toArray(), 0, 600);

        for (byte[] file : List.of(
                Images.encoded(noise, "jpeg"),
                Images.encoded(noise, "png"),
                Images.encoded(noise, "bmp"),
                tiffOfThreePages())) {
            Pdfs.assertRefused(
                    ENGINE, Arrays.copyOf(file, file.length / 2), CORNER, RefusedException.Kind.CUT_SHORT, "cut short");
        }
    }

    @Test
    void aRecipientsCopyOfAnImageIsWholeAndHasTheirLineAtItsFoot(@TempDir Path folder) throws IOException {
        byte[] original = Images.encoded(whiteImage(BufferedImage.TYPE_INT_RGB), "png");

        Rectangle line = decoded(Pdfs.copy(original, CORNER, Pdfs.ADA, folder))
                .boundsOfDifference(decoded(Pdfs.marked(original, CORNER)));

        assertThat(folder.resolve("base")).doesNotExist();
        assertThat(new Rectangle(14, 340, 572, 46).contains(line))
                .as("%s", line)
                .isTrue();
    }

    private static byte[] tiffOfThreePages() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int page = 0; page < 3; page++) {
                writer.writeToSequence(new IIOImage(whiteImage(BufferedImage.TYPE_BYTE_BINARY), null, null), null);
            }
        }
        return file.toByteArray();
    }
}
