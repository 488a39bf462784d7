package dev.galley.watermark.internal.pdf.read;

import static dev.galley.watermark.internal.pdf.read.Tokens.require;

import java.util.HexFormat;
import java.util.Optional;
import org.apache.pdfbox.cos.COSInteger;

/**
 * Finds where a well-formed object ends and what it refers to, and builds nothing. Most objects need no more.
 * An object with a comment is left to be parsed, which drops that.
 */
final class ObjectScanner {

    private static final long LENGTH = 0x4C_65_6E_67_74_68L;

    private final Tokens tokens;
    private final WatchedNames watched;
    private final ObjectText text = new ObjectText();
    private int depth;

    /** Where the value of the outer dictionary's {@code /Length} begins. */
    private int lengthAt = -1;

    private ObjectScanner(Tokens tokens, WatchedNames watched) {
        this.tokens = tokens;
        this.watched = watched;
    }

    /** Scans a member of an object stream. Empty if it has a watched name. */
    static Optional<ObjectText> member(Tokens tokens, WatchedNames watched) throws IrregularSyntax {
        ObjectScanner scanner = new ObjectScanner(tokens, watched);
        return scanner.scanValue() ? Optional.of(scanner.text) : Optional.empty();
    }

    /** Scans what follows an indirect object's header. Empty if it has a watched name. */
    static Optional<ObjectText> indirect(Tokens tokens, WatchedNames watched, ObjectLoader objects)
            throws IrregularSyntax {
        ObjectScanner scanner = new ObjectScanner(tokens, watched);
        if (!scanner.scanValue()) {
            return Optional.empty();
        }
        ObjectText text = scanner.text;
        text.streamStart = tokens.streamStart();
        if (text.isStream()) {
            require(scanner.lengthAt >= 0 && tokens.bytes[text.from] == '<');
            tokens.at = scanner.lengthAt;
            long length = tokens.unsigned();
            long generation = tokens.restOfReference();
            text.streamLength = objects.streamLength(
                    text.streamStart, generation < 0 ? COSInteger.get(length) : objects.reference(length, generation));
        }
        return Optional.of(text);
    }

    private boolean scanValue() throws IrregularSyntax {
        tokens.peek();
        text.bytes = tokens.bytes;
        text.from = tokens.at;
        do {
            switch (tokens.peek()) {
                case '/' -> {
                    if (isWatchedName()) {
                        return false;
                    }
                }
                case '[' -> nest(1, 1);
                case ']' -> nest(-1, 1);
                case '<' -> dictionaryOrHexString();
                case '>' -> {
                    tokens.expect(">>");
                    nest(-1, 0);
                }
                case '(' -> tokens.skipLiteralString();
                case 't' -> tokens.expect("true");
                case 'f' -> tokens.expect("false");
                case 'n' -> tokens.expect("null");
                default -> numbers();
            }
        } while (depth > 0);
        text.to = tokens.at;
        return true;
    }

    private void nest(int levels, int characters) throws IrregularSyntax {
        depth += levels;
        tokens.at += characters;
        require(depth >= 0 && depth < ObjectParser.MAX_DEPTH);
    }

    private void dictionaryOrHexString() throws IrregularSyntax {
        if (tokens.skip("<<")) {
            nest(1, 0);
            return;
        }
        tokens.at++;
        while (HexFormat.isHexDigit(tokens.peek())) {
            tokens.at++;
        }
        tokens.expect(">");
    }

    /** A name with an escape could spell a watched one. */
    private boolean isWatchedName() {
        byte[] bytes = tokens.bytes;
        int next = tokens.at + 1;
        long name = 0;
        boolean escaped = false;
        for (; next < bytes.length && CharacterKinds.isRegular(bytes[next]); next++) {
            name = WatchedNames.append(name, bytes[next]);
            escaped |= bytes[next] == '#';
        }
        tokens.at = next;
        if (name == LENGTH && depth == 1) {
            lengthAt = next;
        }
        return escaped || watched.contains(name);
    }

    /** Reads a run of numbers and references. Fonts' widths and lists of objects are most of what there is to scan. */
    private void numbers() throws IrregularSyntax {
        byte[] bytes = tokens.bytes;
        int next = tokens.at;
        long beforeLast = -1;
        long last = -1;
        do {
            int start = next;
            long value = 0;
            boolean whole = true;
            for (; next < bytes.length && CharacterKinds.kind(bytes[next]) == CharacterKinds.NUMERIC; next++) {
                whole &= bytes[next] >= '0';
                value = 10 * value + bytes[next] - '0';
            }
            if (next > start) {
                beforeLast = last;
                last = whole && next - start <= Tokens.MAX_DIGITS ? value : -1;
            } else if (beforeLast >= 0 && last >= 0 && next < bytes.length && bytes[next] == 'R') {
                text.addReference(beforeLast, last);
                last = -1;
                next++;
            } else {
                break;
            }
            while (depth > 0 && next < bytes.length && CharacterKinds.kind(bytes[next]) == CharacterKinds.WHITE) {
                next++;
            }
        } while (depth > 0);
        require(next > tokens.at);
        tokens.at = next;
    }
}
