package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.SourceFile;
import org.apache.pdfbox.cos.COSName;

/**
 * An object stream (ISO 32000-1, 7.5.7).
 *
 * @param size the number of its members, or -1 if their list is damaged
 */
public record ObjectStream(StoredStream stored, int size, SourceFile decoded) {

    /** Tells each member that the cross-references list here where it is. */
    static ObjectStream open(int number, StoredStream stored, SourceFile decoded, ObjectTable table) {
        long first = stored.getLong(COSName.FIRST);
        int size = stored.getInt(COSName.N);
        try {
            return Tokens.read(decoded, 0, list -> {
                for (int index = 0; index < size; index++) {
                    Tokens.require(list.position() < first && first <= decoded.length());
                    StoredObject member = table.get(list.unsigned());
                    long offset = first + list.unsigned();
                    if (member != null && member.container() == number) {
                        member.offset = offset;
                        member.index = index;
                    }
                }
                return new ObjectStream(stored, size, decoded);
            });
        } catch (IrregularSyntax damaged) {
            return new ObjectStream(stored, -1, decoded);
        }
    }
}
