package dev.galley.watermark.internal.pdf.write;

import dev.galley.watermark.internal.pdf.read.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.jspecify.annotations.Nullable;

/** Writes objects in as few bytes as the syntax allows, and reports each reference that it writes. */
final class Serializer {

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final Output out;
    private final Predicate<COSObject> follow;
    private boolean afterWord;

    /** The predicate answers whether a reference stands; if not, it is written as null. */
    Serializer(Output out, Predicate<COSObject> follow) {
        this.out = out;
        this.follow = follow;
    }

    void object(COSBase object) throws IOException {
        afterWord = false;
        value(object);
    }

    void stream(COSStream stream) throws IOException {
        long length = stream.getLength();
        stream.setLong(COSName.LENGTH, length);
        object(stream);
        out.text("stream\n");
        try (InputStream stored = stream.createRawInputStream()) {
            out.copy(stored, length);
        }
        out.text("\nendstream");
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
            word().text(value instanceof COSBoolean truth ? Boolean.toString(truth.getValue()) : "null");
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
            if (character > ' ' && character <= '~' && character != '#' && Syntax.isRegular(character)) {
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

    private Output word() {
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
