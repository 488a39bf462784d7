package dev.galley.watermark.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.SourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.IIOImage;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** Marks JPEG images. */
public final class JpegMarker extends ImageMarker {

    private static final String FORMAT = "javax_imageio_jpeg_image_1.0";
    private static final float QUALITY = 0.92f;
    private static final int PER_INCH = 1;
    private static final int PER_CENTIMETRE = 2;

    public JpegMarker() {
        super(FileType.JPEG, "jpeg");
    }

    /** The JDK refuses the metadata of many a valid file, so the resolution is read from the JFIF header itself. */
    @Override
    Frame read(ImageReader reader, int index, SourceFile source) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(source.text(0, 18).getBytes(ISO_8859_1));
        int unit = source.text(6, 5).equals("JFIF\0") ? header.get(13) : 0;
        double toInches = unit == PER_INCH ? 1 : unit == PER_CENTIMETRE ? 2.54 : 0;
        return new Frame(
                reader.read(index),
                Exif.orientation(source),
                header.getChar(14) * toInches,
                header.getChar(16) * toInches);
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(QUALITY);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame.pixels()), settings);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(FORMAT);
        if (frame.hasResolution() && tree.getElementsByTagName("app0JFIF").item(0) instanceof IIOMetadataNode jfif) {
            jfif.setAttribute("resUnits", Integer.toString(PER_INCH));
            jfif.setAttribute("Xdensity", density(frame.dpiX()));
            jfif.setAttribute("Ydensity", density(frame.dpiY()));
            metadata.setFromTree(FORMAT, tree);
        }
        writer.write(null, new IIOImage(frame.pixels(), null, metadata), settings);
    }

    private static String density(double perInch) {
        return Long.toString(Math.min(Character.MAX_VALUE, Math.round(perInch)));
    }
}
