package dev.galley.watermark.internal.pdf.read;

import static dev.galley.watermark.internal.pdf.read.Tokens.require;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSString;

/** Parses one well-formed object (ISO 32000-1, 7.3). */
final class ObjectParser {

    static final int MAX_DEPTH = 100;

    private final Tokens tokens;
    private final ObjectLoader objects;

    private ObjectParser(Tokens tokens, ObjectLoader objects) {
        this.tokens = tokens;
        this.objects = objects;
    }

    static COSBase parse(Tokens tokens, ObjectLoader objects) throws IrregularSyntax {
        return new ObjectParser(tokens, objects).value(0);
    }

    private COSBase value(int depth) throws IrregularSyntax {
        require(depth < MAX_DEPTH);
        return switch (tokens.peekPastComments()) {
            case '/' -> name();
            case '[' -> array(depth);
            case '<' -> tokens.skip("<<") ? dictionary(depth) : hexString();
            case '(' -> literalString();
            case 't' -> keyword("true", COSBoolean.TRUE);
            case 'f' -> keyword("false", COSBoolean.FALSE);
            case 'n' -> keyword("null", COSNull.NULL);
            default -> numberOrReference(depth);
        };
    }

    private COSDictionary dictionary(int depth) throws IrregularSyntax {
        COSDictionary dictionary = new COSDictionary();
        dictionary.setDirect(true);
        while (tokens.peekPastComments() == '/') {
            dictionary.setItem(name(), value(depth + 1));
        }
        tokens.expect(">>");
        return dictionary;
    }

    private COSArray array(int depth) throws IrregularSyntax {
        COSArray array = new COSArray();
        tokens.at++;
        while (tokens.peekPastComments() != ']') {
            array.add(value(depth + 1));
        }
        tokens.at++;
        return array;
    }

    private COSBase keyword(String word, COSBase meaning) throws IrregularSyntax {
        tokens.expect(word);
        return meaning;
    }

    private COSName name() throws IrregularSyntax {
        byte[] bytes = tokens.bytes;
        int from = tokens.at + 1;
        int to = from;
        int hash = 0;
        boolean escaped = false;
        for (; to < tokens.end && CharacterKinds.isRegular(bytes[to]); to++) {
            hash = 31 * hash + bytes[to];
            escaped |= bytes[to] == '#';
        }
        tokens.at = to;
        return escaped ? escapedName(from, to) : Names.of(bytes, from, to, hash);
    }

    private COSName escapedName(int from, int to) throws IrregularSyntax {
        byte[] name = new byte[to - from];
        int length = 0;
        int next = from;
        while (next < to) {
            int character = tokens.bytes[next++];
            if (character == '#') {
                require(to - next >= 2);
                character = hexDigit(tokens.bytes[next++]) << 4 | hexDigit(tokens.bytes[next++]);
            }
            name[length++] = (byte) character;
        }
        return COSName.getPDFName(Arrays.copyOf(name, length));
    }

    private COSBase numberOrReference(int depth) throws IrregularSyntax {
        int from = tokens.at;
        int to = tokens.endOfWord(from);
        tokens.at = to;
        boolean signed = from < to && (tokens.bytes[from] == '-' || tokens.bytes[from] == '+');
        long value = 0;
        int digits = 0;
        int points = 0;
        for (int next = signed ? from + 1 : from; next < to; next++) {
            byte character = tokens.bytes[next];
            if (character == '.') {
                points++;
            } else {
                require(Tokens.isDigit(character));
                value = 10 * value + character - '0';
                digits++;
            }
        }
        require(digits > 0 && points <= 1);
        if (points == 1) {
            return real(new String(tokens.bytes, from, to - from, ISO_8859_1));
        }
        require(digits <= Tokens.MAX_DIGITS);
        long generation = signed || depth == 0 ? -1 : tokens.restOfReference();
        if (generation >= 0) {
            return objects.reference(value, generation);
        }
        return COSInteger.get(tokens.bytes[from] == '-' ? -value : value);
    }

    private static COSFloat real(String text) throws IrregularSyntax {
        try {
            return new COSFloat(text);
        } catch (IOException notANumber) {
            throw new IrregularSyntax();
        }
    }

    private COSString hexString() throws IrregularSyntax {
        byte[] string = new byte[16];
        int digits = 0;
        for (tokens.at++; tokens.peek() != '>'; tokens.at++, digits++) {
            if (digits / 2 == string.length) {
                string = Arrays.copyOf(string, 2 * string.length);
            }
            string[digits / 2] |= (byte) (hexDigit(tokens.peek()) << (digits % 2 == 0 ? 4 : 0));
        }
        tokens.at++;
        return new COSString(Arrays.copyOf(string, (digits + 1) / 2));
    }

    /** Line ends stay as they are, since an encrypted string may hold any bytes. */
    private COSString literalString() throws IrregularSyntax {
        int from = tokens.at + 1;
        tokens.skipLiteralString();
        int to = tokens.at - 1;
        byte[] string = new byte[to - from];
        int length = 0;
        tokens.at = from;
        while (tokens.at < to) {
            int character = tokens.bytes[tokens.at++] & 0xff;
            character = character == '\\' ? escape() : character;
            if (character >= 0) {
                string[length++] = (byte) character;
            }
        }
        tokens.at = to + 1;
        return new COSString(Arrays.copyOf(string, length));
    }

    /** What follows a backslash, or -1 for a line end, which stands for nothing (7.3.4.2). */
    private int escape() {
        int character = tokens.bytes[tokens.at++] & 0xff;
        return switch (character) {
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            case 'b' -> '\b';
            case 'f' -> '\f';
            case '\r', '\n' -> {
                tokens.at += character == '\r' && tokens.bytes[tokens.at] == '\n' ? 1 : 0;
                yield -1;
            }
            default -> isOctal(character) ? octal(character - '0') : character;
        };
    }

    private int octal(int firstDigit) {
        int value = firstDigit;
        for (int digits = 1; digits < 3 && isOctal(tokens.bytes[tokens.at]); digits++) {
            value = 8 * value + tokens.bytes[tokens.at++] - '0';
        }
        return value;
    }

    private static boolean isOctal(int character) {
        return character >= '0' && character <= '7';
    }

    private static int hexDigit(int character) throws IrregularSyntax {
        require(HexFormat.isHexDigit(character));
        return HexFormat.fromHexDigit(character);
    }
}
