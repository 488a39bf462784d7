package dev.galley.watermark.internal.pdf.content;

import static java.util.Objects.requireNonNull;

import dev.galley.watermark.internal.io.ByteSink;
import dev.galley.watermark.internal.pdf.read.CharacterKinds;
import org.jspecify.annotations.Nullable;

/** Finds the operators of a content stream, passing over strings, names, comments and inline images. */
public final class ContentLexer implements ByteSink {

    /** Receives each operator as one number that holds its up to three letters, the first in the highest byte. */
    public interface OperatorListener {
        void operator(int packed);
    }

    /** Receives each character of each number, and a space after the last. */
    public interface NumberListener {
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

    private final OperatorListener operators;
    private final @Nullable NumberListener numbers;
    private final LiteralStringScanner string = new LiteralStringScanner();
    private InlineImageScanner image = new InlineImageScanner();
    private State state = State.BETWEEN;
    private int letters;
    private int openArrays;
    private int openDictionaryAngles;
    private long length;

    /** The offset in the content of index 0 of the current chunk. */
    private long origin;

    private int operatorEnd;

    /** Without a listener for them, numbers are skipped like white space. */
    public ContentLexer(OperatorListener operators, @Nullable NumberListener numbers) {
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

    /** The offset of the last letter of the operator that is being reported. */
    long operatorOffset() {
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

    /** The tokens that close the operand or the image in which the content ended. */
    public String closingTokens() {
        String token = switch (state) {
            case STRING -> ")".repeat(string.depth());
            case HEX_STRING -> ">";
            case IMAGE -> "EI ";
            default -> "";
        };
        return token + "]".repeat(openArrays) + ">>".repeat(openDictionaryAngles / 2);
    }

    private int between(byte[] bytes, int from, int to) {
        int ignored = numbers == null ? CharacterKinds.WHITE | CharacterKinds.NUMERIC : CharacterKinds.WHITE;
        int at = from;
        while (at < to && state == State.BETWEEN) {
            int kind = CharacterKinds.kind(bytes[at]);
            if ((kind & ignored) != 0) {
                at++;
            } else if (kind == CharacterKinds.DELIMITER) {
                delimiter(bytes[at++]);
            } else if (kind == CharacterKinds.NUMERIC) {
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
        boolean ended = CharacterKinds.kind(character) != CharacterKinds.NUMERIC;
        requireNonNull(numbers).character(ended ? (byte) ' ' : character);
        return leaveIf(ended, ended ? at : at + 1);
    }

    private int operator(byte[] bytes, int from, int to) {
        int packed = letters;
        int at = from;
        for (; at < to && CharacterKinds.isRegular(bytes[at]); at++) {
            packed = packed >>> 16 == 0 ? packed << 8 | (bytes[at] & 0xff) : TOO_LONG;
        }
        if (at == to) {
            letters = packed;
            state = State.OPERATOR;
        } else if (packed == IMAGE_DATA) {
            image = new InlineImageScanner();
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
        while (at < to && CharacterKinds.isRegular(bytes[at])) {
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
