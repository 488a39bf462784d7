package dev.galley.watermark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;

/** Builds the images that the tests mark. */
final class Images {

    private Images() {}

    static BufferedImage filled(int width, int height, int type, Color color) {
        BufferedImage image = new BufferedImage(width, height, type);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(color);
        canvas.fillRect(0, 0, width, height);
        canvas.dispose();
        return image;
    }

    static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, file)).isTrue();
        return file.toByteArray();
    }

    static BufferedImage decoded(byte[] file) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(file));
    }

    /** A file from the test resources, whose README says what is in it. */
    static byte[] sample(String name) throws IOException {
        try (InputStream file = Images.class.getResourceAsStream("/images/" + name)) {
            return file.readAllBytes();
        }
    }

    static byte[] redLogo() throws IOException {
        return encoded(filled(80, 40, BufferedImage.TYPE_INT_ARGB, Color.RED), "png");
    }
}
