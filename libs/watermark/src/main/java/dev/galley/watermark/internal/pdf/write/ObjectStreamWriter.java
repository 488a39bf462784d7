package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.ObjectStream;
import dev.galley.watermark.internal.pdf.read.ObjectText;
import dev.galley.watermark.internal.pdf.read.PdfFile;
import dev.galley.watermark.internal.pdf.read.StoredObject;
import dev.galley.watermark.internal.pdf.read.StoredStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;

/**
 * Puts objects back into the object streams they came from, so that they compress about as well as they did. A stream
 * whose members are all kept and unchanged is copied as it is stored.
 */
final class ObjectStreamWriter {

    private record Member(StoredObject object, ByteBuffer text, boolean unchanged) {}

    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final PdfOutput out = new PdfOutput(written, 0);
    private final SortedMap<Integer, List<Member>> containers = new TreeMap<>();
    private final ObjectSerializer serializer;

    ObjectStreamWriter(Function<PdfOutput, ObjectSerializer> serializers) {
        this.serializer = serializers.apply(out);
    }

    void add(StoredObject object, COSBase value) throws IOException {
        serializer.object(value);
        add(new Member(object, ByteBuffer.wrap(takeWritten()), false));
    }

    void addUnchanged(StoredObject object, ObjectText text) {
        text.copyValueTo((bytes, from, to) -> add(new Member(object, ByteBuffer.wrap(bytes, from, to - from), true)));
    }

    private void add(Member member) {
        containers
                .computeIfAbsent(member.object().container(), any -> new ArrayList<>())
                .add(member);
    }

    void writeTo(SectionWriter section, PdfFile file) {
        for (Map.Entry<Integer, List<Member>> container : containers.entrySet()) {
            file.budget().checkTime();
            int number = container.getKey();
            List<Member> members = container.getValue();
            members.sort(Comparator.comparingInt(member -> member.object().index()));
            for (int index = 0; index < members.size(); index++) {
                section.crossReferences()
                        .addCompressed(members.get(index).object().number(), number, index);
            }
            ObjectStream original = file.objectStream(number).orElseThrow();
            if (canCopy(original, members)) {
                copy(original.stored(), section.begin(number, 0));
                section.end();
            } else {
                section.stream(number, packed(members, section));
            }
        }
    }

    /** The key of an encrypted stream depends on its generation. */
    private static boolean canCopy(ObjectStream original, List<Member> members) {
        StoredStream stored = original.stored();
        return members.size() == original.size()
                && members.stream().allMatch(Member::unchanged)
                && stored.getKey().getGeneration() == 0
                && COSName.FLATE_DECODE.equals(stored.getItem(COSName.FILTER))
                && stored.getDictionaryObject(COSName.DECODE_PARMS, COSName.DP) == null;
    }

    private static void copy(StoredStream stored, PdfOutput target) {
        target.text("<</Type/ObjStm/Filter/FlateDecode/N ").number(stored.getInt(COSName.N));
        target.text("/First ").number(stored.getLong(COSName.FIRST));
        target.text("/Length ").number(stored.storedLength()).text(">>stream\n");
        stored.copyStoredTo(target);
        target.text("\nendstream");
    }

    private NewStream packed(List<Member> members, SectionWriter section) {
        int offset = 0;
        for (Member member : members) {
            out.number(member.object().number()).text(" ").number(offset).text(" ");
            offset += member.text().remaining() + 1;
        }
        out.flush();
        String entries = "/Type/ObjStm/N " + members.size() + "/First " + written.size();
        for (Member member : members) {
            out.accept(
                    member.text().array(),
                    member.text().position(),
                    member.text().limit());
            out.write('\n');
        }
        return section.compressedIfWorthwhile(entries, takeWritten());
    }

    private byte[] takeWritten() {
        out.flush();
        byte[] bytes = written.toByteArray();
        written.reset();
        return bytes;
    }
}
