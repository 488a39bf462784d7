package dev.galley.watermark.internal.pdf.content;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.internal.ByteSink;
import dev.galley.watermark.internal.pdf.read.Syntax;
import org.jspecify.annotations.Nullable;

/** Finds the operators of a content stream, passing over strings, names, comments and inline images. */
public final class ContentLexer implements ByteSink {

    /** Hears each operator, its up to three letters packed into one number with the first highest. */
    public interface Operators {
        void operator(int packed);
    }

    /** Hears each character of each number, and then a space. */
    public interface Numbers {
        void character(byte character);
    }

    private enum State {
        BETWEEN,
        NUMBER,
        OPERATOR,
        NAME,
        COMMENT,
        STRING,
        ANGLE,
        HEX_STRING,
        IMAGE
    }

    private static final int IMAGE_DATA = 'I' << 8 | 'D';
    private static final int TOO_LONG = -1;
    private static final byte[] SEPARATOR = {'\n'};

    private final Operators operators;
    private final @Nullable Numbers numbers;
    private final LiteralString string = new LiteralString();
    private InlineImage image = new InlineImage();
    private State state = State.BETWEEN;
    private int letters;
    private int openArrays;
    private int openDictionaryAngles;
    private long length;

    /** The place in the content of index 0 of the bytes in hand. */
    private long origin;

    private int operatorEnd;

    /** With nobody to hear them, numbers are passed over like white space. */
    public ContentLexer(Operators operators, @Nullable Numbers numbers) {
        this.operators = operators;
        this.numbers = numbers;
    }

    @Override
    public void accept(byte[] bytes, int from, int to) {
        origin = length - from;
        scan(bytes, from, to);
        length += to - from;
    }

    /** The bytes read so far, counting one for each stream's end. */
    long length() {
        return length;
    }

    /** The place of the last letter of the operator that is being heard. */
    long placeOfOperator() {
        return origin + operatorEnd - 1;
    }

    private void scan(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            at = switch (state) {
                case BETWEEN -> between(bytes, at, to);
                case NUMBER -> number(bytes[at], at);
                case OPERATOR -> operator(bytes, at, to);
                case NAME -> name(bytes, at, to);
                case COMMENT -> leaveIf(bytes[at] == '\n' || bytes[at] == '\r', at + 1);
                case STRING -> string(bytes, at, to);
                case ANGLE -> angle(bytes[at], at);
                case HEX_STRING -> leaveIf(bytes[at] == '>', at + 1);
                case IMAGE -> image(bytes[at], at);
            };
        }
    }

    /** The end of one of a page's streams separates tokens and nothing more (ISO 32000-1, 7.8.2). */
    @Override
    public void end() {
        accept(SEPARATOR, 0, 1);
        if (state == State.IMAGE && image.mayHaveEnded()) {
            leaveImage(length);
        }
    }

    /** What it takes to close the operand or the image that the content broke off in. */
    public String closers() {
        String token = switch (state) {
            case STRING -> ")".repeat(string.depth());
            case HEX_STRING -> ">";
            case IMAGE -> "EI ";
            default -> "";
        };
        return token + "]".repeat(openArrays) + ">>".repeat(openDictionaryAngles / 2);
    }

    private int between(byte[] bytes, int from, int to) {
        int ignored = numbers == null ? Syntax.WHITE | Syntax.NUMERIC : Syntax.WHITE;
        int at = from;
        while (at < to && state == State.BETWEEN) {
            int kind = Syntax.kind(bytes[at]);
            if ((kind & ignored) != 0) {
                at++;
            } else if (kind == Syntax.DELIMITER) {
                delimiter(bytes[at++]);
            } else if (kind == Syntax.NUMERIC) {
                state = State.NUMBER;
            } else {
                letters = 0;
                at = operator(bytes, at, to);
            }
        }
        return at;
    }

    private void delimiter(byte delimiter) {
        switch (delimiter) {
            case '(' -> {
                string.open();
                state = State.STRING;
            }
            case '/' -> state = State.NAME;
            case '%' -> state = State.COMMENT;
            case '<' -> state = State.ANGLE;
            case '>' -> openDictionaryAngles = Math.max(0, openDictionaryAngles - 1);
            case '[' -> openArrays++;
            case ']' -> openArrays = Math.max(0, openArrays - 1);
            default -> {}
        }
    }

    private int number(byte character, int at) {
        boolean ended = Syntax.kind(character) != Syntax.NUMERIC;
        requireNonNull(numbers).character(ended ? (byte) ' ' : character);
        return leaveIf(ended, ended ? at : at + 1);
    }

    private int operator(byte[] bytes, int from, int to) {
        int packed = letters;
        int at = from;
        for (; at < to && Syntax.isRegular(bytes[at]); at++) {
            packed = packed >>> 16 == 0 ? packed << 8 | (bytes[at] & 0xff) : TOO_LONG;
        }
        if (at == to) {
            letters = packed;
            state = State.OPERATOR;
        } else if (packed == IMAGE_DATA) {
            image = new InlineImage();
            state = State.IMAGE;
        } else {
            state = State.BETWEEN;
            if (openArrays == 0) {
                operatorEnd = at;
                operators.operator(packed);
            }
        }
        return at;
    }

    private int name(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && Syntax.isRegular(bytes[at])) {
            at++;
        }
        return leaveIf(at < to, at);
    }

    private int string(byte[] bytes, int from, int to) {
        int at = string.skip(bytes, from, to);
        return leaveIf(string.depth() == 0, at);
    }

    private int angle(byte second, int at) {
        if (second != '<') {
            state = State.HEX_STRING;
            return at;
        }
        openDictionaryAngles += 2;
        return leaveIf(true, at + 1);
    }

    private int image(byte data, int at) {
        if (image.endsWith(data)) {
            leaveImage(origin + at + 1);
        }
        return at + 1;
    }

    private void leaveImage(long reached) {
        state = State.BETWEEN;
        byte[] overrun = image.overrun();
        long interrupted = origin;
        origin = reached - overrun.length;
        scan(overrun, 0, overrun.length);
        origin = interrupted;
    }

    private int leaveIf(boolean ended, int next) {
        if (ended) {
            state = State.BETWEEN;
        }
        return next;
    }
}
