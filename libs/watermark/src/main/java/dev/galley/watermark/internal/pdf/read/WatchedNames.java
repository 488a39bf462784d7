package dev.galley.watermark.internal.pdf.read;

import java.util.Collection;
import org.apache.pdfbox.cos.COSName;

/** Names that keep an object from being copied as it is stored. Only the last eight bytes of each are compared. */
public final class WatchedNames {

    private final long[] packed;

    /** A bit for each name's last byte, which rules most other names out at once. */
    private final long lastBytes;

    public WatchedNames(Collection<COSName> names) {
        packed = new long[names.size()];
        long bits = 0;
        int index = 0;
        for (COSName name : names) {
            for (byte character : name.getBytes()) {
                packed[index] = append(packed[index], character);
            }
            bits |= 1L << (int) packed[index++];
        }
        lastBytes = bits;
    }

    static long append(long name, byte character) {
        return name << 8 | (character & 0xff);
    }

    boolean contains(long name) {
        if ((lastBytes & (1L << (int) name)) != 0) {
            for (long watched : packed) {
                if (watched == name) {
                    return true;
                }
            }
        }
        return false;
    }
}
