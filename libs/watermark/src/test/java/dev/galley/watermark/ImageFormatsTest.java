package dev.galley.watermark;

import static dev.galley.watermark.Pdfs.ENGINE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFormatsTest {

    private static final Mark CORNER = Pdfs.MARK.withPosition(Position.TOP_RIGHT);
    private static final Mark RED =
            Mark.text("M").withPosition(Position.CENTER).withColor("#CC0000").withOpacity(1);

    @ParameterizedTest
    @CsvSource({
        "cmyk-profile.tif, image/tiff, #00A650",
        "cmyk-profile.jpg, image/jpeg, #00A650",
        "cmyk-profile-jpeg.tif, image/tiff, #00A650",
        "grey-profile.tif, image/tiff, #A8A8A8",
        "grey-profile.jpg, image/jpeg, #A8A8A8",
        "grey-profile.png, image/png, #A8A8A8",
        "grey-alpha.png, image/png, #646464",
        "16-bit-predictor.tif, image/tiff, #2864C8",
        "lossy.webp, image/jpeg, #2864C8",
        "lossless.webp, image/png, #2864C8",
        "alpha.webp, image/png, #2864C8",
        "animated.webp, image/png, #2864C8"
    })
    void anImageKeepsTheColourThatViewersShow(String name, String mediaType, String color) throws IOException {
        Color shown =
                new Color(Images.decoded(Pdfs.marked(Images.sample(name), RED)).getRGB(2, 45));
        Color expected = Color.decode(color);

        assertThat(Pdfs.result(ENGINE, Images.sample(name), RED).mediaType()).isEqualTo(mediaType);
        assertThat(shown.getRed()).isCloseTo(expected.getRed(), within(4));
        assertThat(shown.getGreen()).isCloseTo(expected.getGreen(), within(4));
        assertThat(shown.getBlue()).isCloseTo(expected.getBlue(), within(4));
    }

    @ParameterizedTest
    @CsvSource({"png,10", "png,11", "png,12", "tiff,10", "gif,10", "bmp,12"})
    void aColouredMarkIsColouredOnAGreyImage(String format, int pixelType) throws IOException {
        byte[] grey = Images.encoded(Images.filled(300, 200, pixelType, Color.WHITE), format);

        assertThat(new RenderedPage(Images.decoded(Pdfs.marked(grey, RED))).colors())
                .contains(0xCC0000, 0xFFFFFF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gif", "bmp"})
    void aMarkedImageHasAThumbnail(String format, @TempDir Path folder) throws IOException {
        byte[] original = Images.encoded(Images.filled(600, 400, BufferedImage.TYPE_3BYTE_BGR, Color.BLUE), format);
        Path marked = Files.write(folder.resolve("marked"), Pdfs.marked(original, RED));

        BufferedImage thumbnail = Images.decoded(ENGINE.picture(marked, 150));

        assertThat(thumbnail.getWidth()).isEqualTo(150);
        assertThat(new RenderedPage(thumbnail).colors()).contains(0x0000FF, 0xCC0000);
    }

    @Test
    void aGreyImageWithAGreyMarkStaysGrey() throws IOException {
        BufferedImage marked = Images.decoded(Pdfs.marked(Images.sample("grey-profile.png"), CORNER));

        assertThat(marked.getType()).isEqualTo(BufferedImage.TYPE_BYTE_GRAY);
        assertThat(marked.getRaster().getSample(2, 45, 0))
                .isCloseTo(Color.decode("#A8A8A8").getRed(), within(2));
    }

    @Test
    void everyFrameOfAnAnimationIsMarkedAndKeepsItsPictureAndItsTime() throws IOException {
        byte[] marked = Pdfs.marked(Images.sample("animated.gif"), RED.withPages(PageSelection.parse("first")));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(marked)));

        assertThat(reader.getNumImages(true)).isEqualTo(2);
        assertThat(new RenderedPage(reader.read(0)).colors())
                .contains(0xCC0000, 0x2864C8)
                .doesNotContain(0x00FF00);
        assertThat(new RenderedPage(reader.read(1)).colors()).contains(0xCC0000, 0x2864C8, 0x00FF00);
        IIOMetadataNode second = (IIOMetadataNode) reader.getImageMetadata(1).getAsTree("javax_imageio_gif_image_1.0");
        assertThat(((IIOMetadataNode) second.getElementsByTagName("GraphicControlExtension")
                                .item(0))
                        .getAttribute("delayTime"))
                .isEqualTo("30");
        assertThat(new String(marked, ISO_8859_1)).contains("NETSCAPE").doesNotContain("Grace");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lossy.webp", "lossless.webp", "animated.gif"})
    void aFileThatIsCutShortIsRefusedAsSuch(String name) throws IOException {
        byte[] whole = Images.sample(name);

        Pdfs.assertRefused(
                ENGINE, Arrays.copyOf(whole, whole.length - 6), CORNER, RefusedException.Kind.CUT_SHORT, "cut short");
    }
}
