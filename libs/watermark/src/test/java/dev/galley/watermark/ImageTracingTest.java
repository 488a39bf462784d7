package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageTracingTest {

    private static final List<String> ADAS_CODE = List.of(Pdfs.ADA.code());
    private static final Mark TOP = Pdfs.MARK.withPosition(Position.TOP);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"photograph, jpeg", "photograph, png", "photograph, gif", "photograph, bmp", "white, png", "black, tiff"
    })
    void aCopyTracesAsItIsAndWhenSavedAgainAsJpeg(String picture, String format) throws IOException {
        byte[] copy = copyOf(picture(picture), format);

        assertThat(traced(copy)).isEqualTo(ADAS_CODE);
        assertThat(traced(jpeg(Images.decoded(copy), new AffineTransform(), 800, 600, 0.5f)))
                .isEqualTo(ADAS_CODE);
    }

    @Test
    void aCopyTracesWhenMadeSmallerOrTurned() throws IOException {
        BufferedImage copy = Images.decoded(copyOf(picture("photograph"), "png"));

        assertThat(traced(jpeg(copy, AffineTransform.getScaleInstance(0.7, 0.7), 560, 420, 0.75f)))
                .isEqualTo(ADAS_CODE);
        assertThat(traced(jpeg(copy, new AffineTransform(0, 1, -1, 0, 600, 0), 600, 800, 0.75f)))
                .isEqualTo(ADAS_CODE);
    }

    @Test
    void aCopyThatWasSentStillTraces() throws IOException {
        assertThat(traced(Images.sample("sent-copy.jpg"))).isEqualTo(ADAS_CODE);
    }

    @Test
    void aMarkedImageThatIsNobodysCopyGivesNoCodeAndNeitherDoesABrokenOne() throws IOException {
        byte[] marked = Pdfs.marked(Images.encoded(picture("photograph"), "png"), TOP);

        assertThat(traced(marked)).isEmpty();
        assertThat(traced(Arrays.copyOf(marked, 100))).isEmpty();
    }

    @Test
    void theCodeChangesNoPixelByMoreThanFourLevels() throws IOException {
        BufferedImage marked = Images.decoded(Pdfs.marked(Images.encoded(picture("photograph"), "png"), TOP));
        int[] before = marked.getRaster().getPixels(0, 0, 800, 400, (int[]) null);
        int[] after = Images.decoded(copyOf(picture("photograph"), "png"))
                .getRaster()
                .getPixels(0, 0, 800, 400, (int[]) null);

        assertThat(IntStream.range(0, before.length)
                        .map(i -> Math.abs(after[i] - before[i]))
                        .max()
                        .orElseThrow())
                .isBetween(2, 4);
    }

    @ParameterizedTest
    @CsvSource({
        "128, 128, 255, true",
        "127, 127, 255, false",
        "2000, 20, 255, false",
        "800, 600, 0, false",
        "900, 900, 20, false",
        "800, 600, 200, true"
    })
    void aMarkForetellsWhetherACopyWillTrace(int width, int height, int alpha, boolean traces) throws IOException {
        BufferedImage image = Images.filled(width, height, BufferedImage.TYPE_INT_ARGB, new Color(90, 120, 150, alpha));

        assertThat(Pdfs.result(ENGINE, Images.encoded(image, "png"), TOP).findings())
                .extracting(Finding::kind)
                .isEqualTo(traces ? List.of() : List.of(Finding.Kind.UNTRACEABLE));
        assertThat(traced(copyOf(image, "png"))).isEqualTo(traces ? ADAS_CODE : List.of());
    }

    private byte[] copyOf(BufferedImage image, String format) throws IOException {
        return Pdfs.copy(Images.encoded(image, format), TOP, Pdfs.ADA, folder);
    }

    private List<String> traced(byte[] file) throws IOException {
        return ENGINE.trace(Files.write(folder.resolve("found"), file));
    }

    private static BufferedImage picture(String kind) {
        BufferedImage image =
                Images.filled(800, 600, BufferedImage.TYPE_3BYTE_BGR, kind.equals("black") ? Color.BLACK : Color.WHITE);
        Graphics2D canvas = image.createGraphics();
        Random random = new Random(1);
        for (int shape = 0; shape < 200 && kind.equals("photograph"); shape++) {
            canvas.setPaint(
                    new GradientPaint(0, 0, new Color(random.nextInt()), 300, 200, new Color(random.nextInt()), true));
            canvas.fillOval(
                    random.nextInt(800) - 50, random.nextInt(600) - 50, random.nextInt(200), random.nextInt(200));
        }
        return image;
    }

    private static byte[] jpeg(BufferedImage image, AffineTransform change, int width, int height, float quality)
            throws IOException {
        BufferedImage changed = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = changed.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(image, change, null);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(changed, null, null), settings);
        }
        return file.toByteArray();
    }
}
