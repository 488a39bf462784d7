package dev.galley.watermark.internal.pdf.read;

import static dev.galley.watermark.internal.pdf.read.Tokens.require;

import dev.galley.watermark.internal.io.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;

/** Reads well-formed cross-references, from the newest revision to the oldest (ISO 32000-1, 7.5.4 to 7.5.8). */
final class CrossReferenceReader {

    private static final String START = "startxref";
    private static final int TAIL = 1024;

    private final SourceFile source;
    private final long origin;
    private final StreamDecoder decoder;
    private final ObjectLoader objects;
    private final ObjectTable table;

    /** The origin is the place in the file from which its offsets count. */
    CrossReferenceReader(SourceFile source, long origin, StreamDecoder decoder, ObjectLoader objects) {
        this.source = source;
        this.origin = origin;
        this.decoder = decoder;
        this.objects = objects;
        this.table = objects.table();
    }

    Trailer read() throws IrregularSyntax {
        COSDictionary merged = new COSDictionary();
        Set<Long> seen = new HashSet<>();
        boolean newestIsStream = false;
        for (long offset = newestSection(); offset > 0; ) {
            require(seen.add(offset));
            COSDictionary trailer = Tokens.read(source, origin + offset, this::section);
            newestIsStream |= seen.size() == 1 && trailer instanceof COSStream;
            for (COSName key : Trailer.KEYS) {
                if (!merged.containsKey(key)) {
                    merged.setItem(key, trailer.getItem(key));
                }
            }
            offset = trailer.getLong(COSName.PREV);
            source.budget().checkTime();
        }
        require(merged.getItem(COSName.ROOT) instanceof COSObject root
                && table.get(root.getKey().getNumber()) != null);
        for (StoredObject object : table.inUse()) {
            if (object.container() == 0) {
                Tokens.read(source, object.offset, tokens -> tokens.expectHeader(object));
            }
        }
        return new Trailer(merged, newestIsStream);
    }

    private long newestSection() throws IrregularSyntax {
        long tail = Math.max(0, source.length() - TAIL);
        int found = source.text(tail, TAIL).lastIndexOf(START);
        require(found >= 0);
        return Tokens.read(source, tail + found + START.length(), Tokens::unsigned);
    }

    private COSDictionary section(Tokens tokens) throws IrregularSyntax {
        return tokens.skip("xref") ? table(tokens) : stream(tokens);
    }

    /** A hybrid file lists as free the objects that only its stream knows, so the free entries are added last. */
    private COSDictionary table(Tokens tokens) throws IrregularSyntax {
        List<Integer> free = new ArrayList<>();
        while (tokens.atDigit()) {
            long first = tokens.unsigned();
            long end = first + tokens.unsigned();
            require(end <= ObjectTable.MAX_NUMBER);
            for (int number = (int) first; number < end; number++) {
                long offset = tokens.unsigned();
                long generation = tokens.unsigned();
                int kind = tokens.peek();
                require(kind == 'n' || kind == 'f');
                tokens.at++;
                if (kind == 'n' && offset > 0) {
                    require(generation <= ObjectTable.MAX_GENERATION && number > 0);
                    table.add(StoredObject.atOffset(number, (int) generation, origin + offset));
                } else {
                    free.add(number);
                }
            }
        }
        tokens.expect("trailer");
        if (!(ObjectParser.parse(tokens, objects) instanceof COSDictionary trailer)) {
            throw new IrregularSyntax();
        }
        if (trailer.containsKey(COSName.XREF_STM)) {
            Tokens.read(source, origin + trailer.getLong(COSName.XREF_STM), this::stream);
        }
        free.forEach(table::addFree);
        return trailer;
    }

    private COSDictionary stream(Tokens tokens) throws IrregularSyntax {
        tokens.unsigned();
        tokens.unsigned();
        tokens.expect("obj");
        if (!(objects.parseAfterHeader(tokens) instanceof COSStream stream)) {
            throw new IrregularSyntax();
        }
        CrossReferenceRows rows = new CrossReferenceRows(stream, decoder);
        COSArray index = stream.getCOSArray(COSName.INDEX);
        if (index == null) {
            add(rows, 0, stream.getInt(COSName.SIZE));
        } else {
            require(index.size() % 2 == 0);
            for (int i = 0; i < index.size(); i += 2) {
                add(rows, index.getInt(i), index.getInt(i + 1));
            }
        }
        return stream;
    }

    private void add(CrossReferenceRows rows, int first, int count) throws IrregularSyntax {
        require(first >= 0 && count >= 0 && (long) first + count <= ObjectTable.MAX_NUMBER);
        for (int number = first; number < first + count; number++) {
            rows.next();
            long type = rows.field(0, 1);
            long location = rows.field(1, 0);
            if (type == 1 && location > 0) {
                long generation = rows.field(2, 0);
                require(generation <= ObjectTable.MAX_GENERATION);
                table.add(StoredObject.atOffset(number, (int) generation, origin + location));
            } else if (type == 2) {
                require(location > 0 && location <= ObjectTable.MAX_NUMBER);
                table.add(StoredObject.inObjectStream(number, (int) location));
            } else {
                table.addFree(number);
            }
        }
    }
}
