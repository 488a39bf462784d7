package dev.galley.watermark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThumbnailTest {

    private static final Mark RED = Pdfs.MARK.withColor("#ff0000").withOpacity(1);

    @TempDir
    Path folder;

    private BufferedImage picture(Watermarker engine, byte[] file) throws IOException {
        Path marked = Files.write(folder.resolve("marked"), Pdfs.marked(file, RED));
        return ImageIO.read(new ByteArrayInputStream(engine.picture(marked, 400)));
    }

    private static long redPixels(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .filter(color -> color.getRed() > 200 && color.getGreen() < 80)
                .count();
    }

    @Test
    void thePictureShowsTheMarkOnThePageAsItIsDisplayedHoweverLargeThatIs() throws IOException {
        BufferedImage picture = picture(Pdfs.ENGINE, Pdfs.build(document -> {
            PDPage page = Pdfs.page(document, "");
            page.setMediaBox(new PDRectangle(7_000, 14_000));
            page.setRotation(90);
            Pdfs.protect(document, "", 256, true);
        }));

        assertThat(picture.getWidth()).isEqualTo(400);
        assertThat(picture.getHeight()).isEqualTo(200);
        assertThat(redPixels(picture)).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "tiff"})
    void anImageIsScaledDown(String format) throws IOException {
        BufferedImage picture = picture(
                Pdfs.ENGINE,
                Images.encoded(Images.filled(2_000, 1_000, BufferedImage.TYPE_3BYTE_BGR, Color.WHITE), format));

        assertThat(picture.getWidth()).isEqualTo(400);
        assertThat(picture.getHeight()).isEqualTo(200);
        assertThat(redPixels(picture)).isGreaterThan(200);
    }

    @Test
    void drawingKeepsToTheTimeLimit() {
        Limits defaults = Limits.DEFAULTS;
        Watermarker shortTimeLimit = new Watermarker(Settings.DEFAULTS.withLimits(new Limits(
                defaults.fileBytes(),
                defaults.pages(),
                defaults.imagePixels(),
                defaults.textLength(),
                defaults.decompressedBytes(),
                Duration.ofMillis(500))));

        assertThatThrownBy(
                        () -> picture(shortTimeLimit, Pdfs.withContent("0 0 m 600 800 l 0 800 l b\n".repeat(500_000))))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("time limit");
    }
}
