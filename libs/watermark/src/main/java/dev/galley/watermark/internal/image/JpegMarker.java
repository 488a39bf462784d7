package dev.galley.watermark.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.lang.StreamReader;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.SourceFile;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import org.apache.pdfbox.io.RandomAccessInputStream;
import org.jspecify.annotations.Nullable;

/** Marks JPEG images. */
public final class JpegMarker extends ImageMarker {

    private static final String FORMAT = "javax_imageio_jpeg_image_1.0";
    private static final String PROFILE_LABEL = "ICC_PROFILE\0";
    private static final float QUALITY = 0.92f;
    private static final int PER_INCH = 1;
    private static final int PER_CENTIMETRE = 2;

    public JpegMarker() {
        super(FileType.JPEG, "jpeg");
    }

    /** The JDK refuses the metadata of many a valid file, so the resolution is read from the JFIF header itself. */
    @Override
    Frames frames(ImageReader reader, SourceFile source) {
        ByteBuffer header = ByteBuffer.wrap(source.text(0, 18).getBytes(ISO_8859_1));
        int unit = source.text(6, 5).equals("JFIF\0") ? header.get(13) : 0;
        double toInches = unit == PER_INCH ? 1 : unit == PER_CENTIMETRE ? 2.54 : 0;
        return index -> new Frame(
                reader.read(index),
                profile(source),
                Exif.orientation(source),
                header.getChar(14) * toInches,
                header.getChar(16) * toInches);
    }

    /** The first band of a JPEG is its brightness. */
    @Override
    BufferedImage readStoredSamples(ImageReader reader, int index, ImageReadParam settings) throws IOException {
        Raster stored = reader.readRaster(index, settings);
        BufferedImage brightness =
                new BufferedImage(stored.getWidth(), stored.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        brightness
                .getRaster()
                .setRect(stored.createChild(0, 0, stored.getWidth(), stored.getHeight(), 0, 0, new int[] {0}));
        return brightness;
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        write(frame, writer);
    }

    static void write(Frame frame, ImageWriter writer) throws IOException {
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

    /** A profile is split over numbered segments (ICC.1, annex B.4). */
    private static byte @Nullable [] profile(SourceFile source) throws IOException {
        source.seek(0);
        List<byte[]> pieces = new ArrayList<>();
        try {
            JpegSegmentReader.readSegments(
                            new StreamReader(new RandomAccessInputStream(source)), List.of(JpegSegmentType.APP2))
                    .getSegments(JpegSegmentType.APP2)
                    .forEach(pieces::add);
        } catch (JpegProcessingException unreadable) {
            return null;
        }
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        int start = PROFILE_LABEL.length() + 2;
        pieces.stream()
                .filter(piece ->
                        piece.length > start && new String(piece, 0, start, ISO_8859_1).startsWith(PROFILE_LABEL))
                .sorted(Comparator.comparingInt(piece -> Byte.toUnsignedInt(piece[PROFILE_LABEL.length()])))
                .forEach(piece -> profile.write(piece, start, piece.length - start));
        return profile.size() == 0 ? null : profile.toByteArray();
    }

    private static String density(double perInch) {
        return Long.toString(Math.min(Character.MAX_VALUE, Math.round(perInch)));
    }
}
