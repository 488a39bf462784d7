package dev.galley.watermark.internal.pdf.read;

import static dev.galley.watermark.internal.pdf.read.Tokens.require;

import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** The rows of a cross-reference stream (ISO 32000-1, 7.5.8.3), one after another. */
final class CrossReferenceRows {

    private static final int FIELDS = 3;
    private static final int FIRST_PNG_PREDICTOR = 10;
    private static final int PNG_NONE = 0;
    private static final int PNG_UP = 2;

    private final int[] starts = new int[FIELDS + 1];
    private final byte[] row;
    private final byte[] data;
    private final boolean predicted;
    private int at;

    /** Nearly all programs store each row as its difference from the one above, which is undone here (7.4.4.4). */
    CrossReferenceRows(COSStream stream, StreamDecoder decoder) throws IrregularSyntax {
        COSArray widths = stream.getCOSArray(COSName.W);
        if (widths == null || widths.size() != FIELDS) {
            throw new IrregularSyntax();
        }
        for (int i = 0; i < FIELDS; i++) {
            require(widths.getInt(i) >= 0 && widths.getInt(i) <= Long.BYTES);
            starts[i + 1] = starts[i] + widths.getInt(i);
        }
        row = new byte[starts[FIELDS]];
        require(row.length > 0);
        COSDictionary parameters = stream.getCOSDictionary(COSName.DECODE_PARMS);
        predicted = parameters != null
                && parameters.getInt(COSName.PREDICTOR) >= FIRST_PNG_PREDICTOR
                && parameters.getInt(COSName.COLUMNS) == row.length
                && parameters.getInt(COSName.COLORS, 1) * parameters.getInt(COSName.BITS_PER_COMPONENT, 8) == 8;
        if (predicted) {
            stream.removeItem(COSName.DECODE_PARMS);
        }
        data = decoder.decodeWhole(stream);
    }

    void next() throws IrregularSyntax {
        require(data.length - at >= row.length + (predicted ? 1 : 0));
        int prediction = predicted ? data[at++] : PNG_NONE;
        require(prediction == PNG_NONE || prediction == PNG_UP);
        for (int i = 0; i < row.length; i++) {
            row[i] = (byte) (data[at++] + (prediction == PNG_UP ? row[i] : 0));
        }
    }

    long field(int index, long ifAbsent) throws IrregularSyntax {
        long value = starts[index] == starts[index + 1] ? ifAbsent : 0;
        for (int i = starts[index]; i < starts[index + 1]; i++) {
            value = value << 8 | (row[i] & 0xff);
        }
        require(value >= 0);
        return value;
    }
}
