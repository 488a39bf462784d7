package dev.galley.watermark.internal.pdf.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;

/** Where the objects of one section are, as a table or as a stream (ISO 32000-1, 7.5.4 and 7.5.8). */
final class CrossReferences {

    private static final int FREE = 0;
    private static final int AT_OFFSET = 1;
    private static final int COMPRESSED = 2;
    private static final int NEVER_REUSED = 65_535;
    private static final byte PNG_UP = 2;
    private static final byte[] FREE_ROW = "0000000000 00000 f \n".getBytes(ISO_8859_1);
    private static final byte[] ROW_IN_USE = "0000000000 00000 n \n".getBytes(ISO_8859_1);

    /** The three fields of a cross-reference stream's entry. */
    private record Entry(int number, int type, long location, int detail) {}

    private final List<Entry> entries = new ArrayList<>();
    private final BitSet listed = new BitSet();

    void addAtOffset(int number, int generation, long offset) {
        add(new Entry(number, AT_OFFSET, offset, generation));
    }

    void addCompressed(int number, int container, int index) {
        add(new Entry(number, COMPRESSED, container, index));
    }

    /** Lists the unused numbers below a limit as free, which leaves one run of entries. */
    void freeBelow(int limit) {
        for (int number = listed.nextClearBit(0); number < limit; number = listed.nextClearBit(number)) {
            add(new Entry(number, FREE, 0, NEVER_REUSED));
        }
    }

    private void add(Entry entry) {
        entries.add(entry);
        listed.set(entry.number());
    }

    void writeTable(PdfOutput out) {
        byte[] row = new byte[FREE_ROW.length];
        out.text("xref\n");
        for (List<Entry> run : runs()) {
            out.number(run.get(0).number()).text(" ").number(run.size()).text("\n");
            for (Entry entry : run) {
                System.arraycopy(entry.type() == FREE ? FREE_ROW : ROW_IN_USE, 0, row, 0, row.length);
                putDigits(row, 10, entry.location());
                putDigits(row, 16, entry.detail());
                out.write(row);
            }
        }
    }

    /**
     * If it is compressed, each row is stored as its difference from the one before, which makes a byte or two.
     *
     * @param leaveUncompressed decides by the stream's length
     */
    NewStream asStream(IntPredicate leaveUncompressed) {
        StringJoiner index = new StringJoiner(" ");
        runs().forEach(run -> index.add(run.get(0).number() + " " + run.size()));
        int locationWidth =
                width(entries.stream().mapToLong(Entry::location).max().orElse(0));
        int detailWidth = width(entries.stream().mapToLong(Entry::detail).max().orElse(0));
        int columns = 1 + locationWidth + detailWidth;

        boolean compress = !leaveUncompressed.test(entries.size() * columns);
        ByteBuffer rows = ByteBuffer.allocate(entries.size() * (columns + (compress ? 1 : 0)));
        Entry above = new Entry(0, 0, 0, 0);
        for (Entry entry : entries) {
            if (compress) {
                rows.put(PNG_UP);
            }
            putDifference(rows, entry.type(), above.type(), 1);
            putDifference(rows, entry.location(), above.location(), locationWidth);
            putDifference(rows, entry.detail(), above.detail(), detailWidth);
            above = compress ? entry : above;
        }
        String layout = "/Type/XRef/W[1 " + locationWidth + " " + detailWidth + "]/Index[" + index + "]";
        return compress
                ? NewStream.quicklyCompressed(
                        layout + "/DecodeParms<</Predictor 12/Columns " + columns + ">>", rows.array())
                : NewStream.uncompressed(layout, rows.array());
    }

    private List<List<Entry>> runs() {
        entries.sort(Comparator.comparingInt(Entry::number));
        List<List<Entry>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= entries.size(); i++) {
            if (i == entries.size()
                    || entries.get(i).number() != entries.get(i - 1).number() + 1) {
                runs.add(entries.subList(start, i));
                start = i;
            }
        }
        return runs;
    }

    private static void putDigits(byte[] row, int end, long value) {
        int at = end;
        for (long rest = value; rest > 0; rest /= 10) {
            row[--at] = (byte) ('0' + rest % 10);
        }
    }

    private static void putDifference(ByteBuffer rows, long value, long above, int width) {
        for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
            rows.put((byte) ((value >> shift) - (above >> shift)));
        }
    }

    private static int width(long highest) {
        return Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(highest) + 7) / 8);
    }
}
