package dev.galley.watermark.internal.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_JPEG;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_CMYK;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.RESOLUTION_UNIT_CENTIMETER;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.RESOLUTION_UNIT_INCH;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ICC_PROFILE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ORIENTATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PREDICTOR;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_RESOLUTION_UNIT;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_X_RESOLUTION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_Y_RESOLUTION;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import dev.galley.watermark.internal.io.FileType;
import dev.galley.watermark.internal.io.ResourceBudget;
import dev.galley.watermark.internal.io.SourceFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageInputStream;

/** Marks every page of a TIFF, and writes them without loss. */
public final class TiffMarker extends ImageMarker {

    private static final int ENTRY_BYTES = 12;

    public TiffMarker() {
        super(FileType.TIFF, "tiff");
    }

    /** Follows the chain of directories itself: the JDK takes a chain that is cut off for a shorter document. */
    @Override
    int frameCount(ImageReader reader, ResourceBudget budget) throws IOException {
        ImageInputStream input = (ImageInputStream) reader.getInput();
        input.mark();
        input.setByteOrder(input.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        input.seek(4);
        Set<Long> directories = new HashSet<>();
        for (long next = input.readUnsignedInt(); next != 0 && directories.add(next); next = input.readUnsignedInt()) {
            budget.checkPages(directories.size());
            input.seek(next);
            input.skipBytes(ENTRY_BYTES * input.readUnsignedShort());
        }
        input.reset();
        if (directories.isEmpty()) {
            throw new IOException("it has no pages");
        }
        return directories.size();
    }

    @Override
    Frames frames(ImageReader reader, SourceFile source) {
        return index -> read(reader, index, source);
    }

    private static Frame read(ImageReader reader, int index, SourceFile source) throws IOException {
        TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(index));
        double toInches = number(tags, TAG_RESOLUTION_UNIT) == RESOLUTION_UNIT_CENTIMETER ? 2.54 : 1;
        return new Frame(
                needsPlugIn(tags) ? readWithPlugIn(index, source) : reader.read(index),
                tags.containsTIFFField(TAG_ICC_PROFILE)
                        ? tags.getTIFFField(TAG_ICC_PROFILE).getAsBytes()
                        : null,
                (int) number(tags, TAG_ORIENTATION),
                number(tags, TAG_X_RESOLUTION) * toInches,
                number(tags, TAG_Y_RESOLUTION) * toInches);
    }

    @Override
    void write(Frame frame, ImageWriter writer, ImageReader reader, int index) throws IOException {
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType("ZLib");
        settings.setCompressionQuality(0.5f);
        TIFFDirectory tags = TIFFDirectory.createFromMetadata(
                writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame.pixels()), settings));
        if (frame.hasResolution()) {
            tags.addTIFFField(resolution(TAG_X_RESOLUTION, frame.dpiX()));
            tags.addTIFFField(resolution(TAG_Y_RESOLUTION, frame.dpiY()));
            tags.addTIFFField(new TIFFField(tag(TAG_RESOLUTION_UNIT), RESOLUTION_UNIT_INCH));
        }
        if (index == 0) {
            writer.prepareWriteSequence(null);
        }
        writer.writeToSequence(new IIOImage(frame.pixels(), null, tags.getAsMetadata()), settings);
    }

    /** The JDK undoes a predictor only for samples of 8 bits, and inverts CMYK that is compressed as JPEG. */
    private static boolean needsPlugIn(TIFFDirectory tags) {
        return (number(tags, TAG_PREDICTOR) == PREDICTOR_HORIZONTAL_DIFFERENCING
                        && number(tags, TAG_BITS_PER_SAMPLE) > Byte.SIZE)
                || (number(tags, TAG_COMPRESSION) == COMPRESSION_JPEG
                        && number(tags, TAG_PHOTOMETRIC_INTERPRETATION) == PHOTOMETRIC_INTERPRETATION_CMYK);
    }

    private static BufferedImage readWithPlugIn(int index, SourceFile source) throws IOException {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        try {
            reader.setInput(new SourceImageInputStream(source));
            ImageReadParam asStored = reader.getDefaultReadParam();
            asStored.setDestinationType(reader.getRawImageType(index));
            return reader.read(index, asStored);
        } finally {
            reader.dispose();
        }
    }

    private static double number(TIFFDirectory tags, int tag) {
        return tags.containsTIFFField(tag) ? tags.getTIFFField(tag).getAsDouble(0) : 0;
    }

    private static TIFFField resolution(int tag, double perInch) {
        long hundredths = Math.min(Integer.MAX_VALUE, Math.round(100 * perInch));
        return new TIFFField(tag(tag), TIFFTag.TIFF_RATIONAL, 1, new long[][] {{hundredths, 100}});
    }

    private static TIFFTag tag(int number) {
        return BaselineTIFFTagSet.getInstance().getTag(number);
    }
}
