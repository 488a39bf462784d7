package dev.galley.watermark.internal.pdf.read;

import dev.galley.watermark.internal.io.SourceFile;

/** A position in a range of PDF syntax, and the tokens that all the parsers need (ISO 32000-1, 7.2). */
final class Tokens {

    /** A piece of parsing. */
    interface Reading<T> {
        T from(Tokens tokens) throws IrregularSyntax;
    }

    /** Fewer than overflow a long. */
    static final int MAX_DIGITS = 18;

    private static final int FIRST_WINDOW = 1 << 10;
    private static final int LARGEST_WINDOW = 16 << 20;

    /** No keyword, and no entry of a cross-reference table, is longer. */
    private static final int LOOKAHEAD = 20;

    final byte[] bytes;
    final int end;
    int at;

    /** The place in the file of index 0. */
    private final long origin;

    Tokens(byte[] bytes, int from) {
        this(bytes, from, 0);
    }

    private Tokens(byte[] bytes, int from, long origin) {
        this.bytes = bytes;
        this.end = bytes.length;
        this.at = from;
        this.origin = origin;
    }

    /** Reads from an offset. In a file that is not in memory, it starts again with more bytes if they run out. */
    static <T> T read(SourceFile source, long offset, Reading<T> reading) throws IrregularSyntax {
        if (offset < 0 || offset >= source.length()) {
            throw new IrregularSyntax();
        }
        byte[] whole = source.inMemory();
        if (whole != null) {
            return reading.from(new Tokens(whole, (int) offset));
        }
        for (int size = FIRST_WINDOW; ; size *= 4) {
            Tokens window = new Tokens(source.bytes(offset, size), 0, offset);
            try {
                return reading.from(window);
            } catch (IrregularSyntax irregular) {
                if (window.end < size || window.at < size - LOOKAHEAD || size == LARGEST_WINDOW) {
                    throw irregular;
                }
            }
        }
    }

    long position() {
        return origin + at;
    }

    /** Passes over white space and returns the next character, or -1 at the end. */
    int peek() {
        for (int next = at; next < end; next++) {
            if (CharacterKinds.kind(bytes[next]) != CharacterKinds.WHITE) {
                at = next;
                return bytes[next] & 0xff;
            }
        }
        at = end;
        return -1;
    }

    /** Like {@link #peek}, and passes over comments too. */
    int peekPastComments() {
        while (peek() == '%') {
            while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
                at++;
            }
        }
        return peek();
    }

    /** Passes over these characters if they come next. */
    boolean skip(String word) {
        peek();
        if (end - at < word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (bytes[at + i] != word.charAt(i)) {
                return false;
            }
        }
        at += word.length();
        return true;
    }

    void expect(String word) throws IrregularSyntax {
        require(skip(word));
    }

    boolean atDigit() {
        return isDigit(peek());
    }

    long unsigned() throws IrregularSyntax {
        require(atDigit());
        long value = 0;
        int next = at;
        for (; next < end && isDigit(bytes[next]); next++) {
            value = 10 * value + bytes[next] - '0';
        }
        require(next - at <= MAX_DIGITS);
        at = next;
        return value;
    }

    /** After a number: passes over a generation and an {@code R} and returns the generation, or else returns -1. */
    long restOfReference() throws IrregularSyntax {
        if (!atDigit()) {
            return -1;
        }
        int before = at;
        long generation = unsigned();
        if (peek() == 'R') {
            at++;
            return generation;
        }
        at = before;
        return -1;
    }

    /** The index after the run of regular characters that starts at an index. */
    int endOfWord(int from) {
        int next = from;
        while (next < end && CharacterKinds.isRegular(bytes[next])) {
            next++;
        }
        return next;
    }

    /** Passes over a string in parentheses, from its first one. */
    void skipLiteralString() throws IrregularSyntax {
        int depth = 0;
        for (int next = at; next < end; next++) {
            byte character = bytes[next];
            if (character == '\\') {
                next++;
            } else if (character == '(') {
                depth++;
            } else if (character == ')' && --depth == 0) {
                at = next + 1;
                return;
            }
        }
        at = end;
        throw new IrregularSyntax();
    }

    /** Passes over the start of an indirect object, which must be this one (7.3.10). */
    Tokens expectHeader(StoredObject object) throws IrregularSyntax {
        require(unsigned() == object.number() && unsigned() == object.generation());
        expect("obj");
        return this;
    }

    /** After an indirect object's value: where its stream's data begins, or -1 if the object ends here (7.3.8.1). */
    long streamStart() throws IrregularSyntax {
        if (skip("endobj")) {
            return -1;
        }
        expect("stream");
        require(end - at >= 2);
        at += bytes[at] == '\r' ? 1 : 0;
        require(bytes[at++] == '\n');
        return position();
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    static void require(boolean regular) throws IrregularSyntax {
        if (!regular) {
            throw new IrregularSyntax();
        }
    }
}
