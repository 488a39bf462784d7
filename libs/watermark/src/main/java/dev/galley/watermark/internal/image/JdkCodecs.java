package dev.galley.watermark.internal.image;

import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;

/** The JDK's own readers and writers. ImageIO would prefer a plug-in's, and so whatever is on the class path. */
final class JdkCodecs {

    private JdkCodecs() {}

    static ImageReader reader(String format) {
        return builtIn(ImageIO.getImageReadersByFormatName(format));
    }

    static ImageWriter writer(String format) {
        return builtIn(ImageIO.getImageWritersByFormatName(format));
    }

    private static <T> T builtIn(Iterator<T> codecs) {
        T codec;
        do {
            codec = codecs.next();
        } while (!codec.getClass().getModule().equals(ImageIO.class.getModule()));
        return codec;
    }
}
