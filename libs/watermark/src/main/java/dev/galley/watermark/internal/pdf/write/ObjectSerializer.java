package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.CharacterKinds;
import dev.galley.watermark.internal.pdf.read.StoredStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/** Writes objects in as few bytes as the syntax allows, and reports each reference that it writes. */
final class ObjectSerializer {

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final PdfOutput out;
    private final Predicate<COSObject> follow;
    private final Consumer<COSDictionary> edit;
    private boolean afterWord;

    /**
     * Writes to an output.
     *
     * @param follow returns whether a reference is valid; if not, it is written as null
     * @param edit may change each dictionary just before it is written
     */
    ObjectSerializer(PdfOutput out, Predicate<COSObject> follow, Consumer<COSDictionary> edit) {
        this.out = out;
        this.follow = follow;
        this.edit = edit;
    }

    void object(COSBase object) throws IOException {
        afterWord = false;
        value(object);
    }

    void stream(StoredStream stream) throws IOException {
        stream.setLong(COSName.LENGTH, stream.storedLength());
        object(stream);
        out.text("stream\n");
        stream.copyStoredTo(out);
        out.text("\nendstream");
    }

    /** Compresses a stream while writing it, so its length is an indirect object. Returns that length. */
    long compressedStream(StoredStream stream, Reference length) throws IOException {
        stream.setItem(COSName.LENGTH, length);
        stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
        stream.removeItem(COSName.DECODE_PARMS);
        object(stream);
        long start = out.text("stream\n").offset();
        try (InputStream stored = stream.createRawInputStream();
                OutputStream compressing = new DeflaterOutputStream(out)) {
            stored.transferTo(compressing);
        }
        long compressedLength = out.offset() - start;
        out.text("\nendstream");
        return compressedLength;
    }

    void entry(COSName key, COSBase value) throws IOException {
        name(key);
        value(value);
    }

    private void value(@Nullable COSBase value) throws IOException {
        if (value instanceof COSName name) {
            name(name);
        } else if (value instanceof COSObject reference) {
            reference(reference);
        } else if (value instanceof COSInteger integer) {
            word().number(integer.longValue());
        } else if (value instanceof COSFloat real) {
            real.writePDF(word());
        } else if (value instanceof COSDictionary dictionary) {
            edit.accept(dictionary);
            delimiter("<<");
            for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
                entry(entry.getKey(), entry.getValue());
            }
            delimiter(">>");
        } else if (value instanceof COSArray array) {
            delimiter("[");
            for (COSBase element : array) {
                value(element);
            }
            delimiter("]");
        } else if (value instanceof COSString string) {
            string(string.getBytes());
        } else {
            word().text(value instanceof COSBoolean bool ? Boolean.toString(bool.getValue()) : "null");
        }
    }

    private void reference(COSObject reference) {
        if (reference instanceof Reference added) {
            word().number(added.number()).text(" 0 R");
        } else if (follow.test(reference)) {
            COSObjectKey key = reference.getKey();
            word().number(key.getNumber()).text(" ").number(key.getGeneration()).text(" R");
        } else {
            word().text("null");
        }
    }

    private void name(COSName name) {
        out.write('/');
        for (byte character : name.getBytes()) {
            if (character > ' ' && character <= '~' && character != '#' && CharacterKinds.isRegular(character)) {
                out.write(character);
            } else {
                out.text("#").text(HEX.toHexDigits(character));
            }
        }
        afterWord = true;
    }

    private void string(byte[] bytes) {
        out.write('(');
        for (byte character : bytes) {
            if (character == '(' || character == ')' || character == '\\' || character == '\r') {
                out.write('\\');
            }
            out.write(character == '\r' ? 'r' : character);
        }
        delimiter(")");
    }

    private PdfOutput word() {
        if (afterWord) {
            out.write(' ');
        }
        afterWord = true;
        return out;
    }

    private void delimiter(String delimiter) {
        out.text(delimiter);
        afterWord = false;
    }
}
