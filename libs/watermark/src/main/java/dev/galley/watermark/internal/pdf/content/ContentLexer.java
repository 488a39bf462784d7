package dev.galley.watermark.internal.pdf.content;

import dev.galley.watermark.internal.pdf.read.ByteSink;
import dev.galley.watermark.internal.pdf.read.Syntax;

/** Finds the numbers and operators of a content stream, passing over strings, names, comments and inline images. */
public final class ContentLexer implements ByteSink {

    /** Hears the tokens. */
    public interface Listener {

        /** An operator, packed by {@link ContentLexer#pack}. */
        void operator(int packed);

        default void number(byte[] digits, int length) {}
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

    private static final int IMAGE_DATA = pack("ID");
    private static final byte[] SEPARATOR = {'\n'};

    private final Listener listener;
    private final byte[] token = new byte[24];
    private State state = State.BETWEEN;
    private int length;
    private int parentheses;
    private boolean escaped;
    private int openArrays;
    private int openDictionaryAngles;
    private InlineImage image = new InlineImage();

    public ContentLexer(Listener listener) {
        this.listener = listener;
    }

    /** An operator's up to three letters as one number, first letter highest. */
    public static int pack(String operator) {
        return operator.chars().reduce(0, (packed, letter) -> packed << 8 | letter);
    }

    @Override
    public void accept(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            at = switch (state) {
                case BETWEEN -> between(bytes, at, to);
                case NUMBER -> number(bytes, at, to);
                case OPERATOR -> operator(bytes, at, to);
                case NAME -> name(bytes, at, to);
                case COMMENT -> leaveAt(bytes[at] == '\n' || bytes[at] == '\r', at);
                case STRING -> string(bytes, at, to);
                case ANGLE -> angle(bytes[at], at);
                case HEX_STRING -> leaveAt(bytes[at] == '>', at);
                case IMAGE -> image(bytes[at], at);
            };
        }
    }

    /** The end of one of a page's streams separates tokens and nothing more (ISO 32000-1, 7.8.2). */
    @Override
    public void end() {
        accept(SEPARATOR, 0, 1);
        if (state == State.IMAGE && image.mayHaveEnded()) {
            leaveImage();
        }
    }

    /** What it takes to close the operand or the image that the content broke off in. */
    public String closers() {
        String token = switch (state) {
            case STRING -> ")".repeat(parentheses);
            case HEX_STRING -> ">";
            case IMAGE -> "EI ";
            default -> "";
        };
        return token + "]".repeat(openArrays) + ">>".repeat(openDictionaryAngles / 2);
    }

    private int between(byte[] bytes, int from, int to) {
        int at = from;
        while (Syntax.isWhite(bytes[at])) {
            if (++at == to) {
                return at;
            }
        }
        byte first = bytes[at];
        if (Syntax.isRegular(first)) {
            length = 0;
            state = Syntax.isNumeric(first) ? State.NUMBER : State.OPERATOR;
            return state == State.NUMBER ? number(bytes, at, to) : operator(bytes, at, to);
        }
        switch (first) {
            case '(' -> {
                parentheses = 1;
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
        return at + 1;
    }

    private int number(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!Syntax.isNumeric(bytes[at])) {
                state = State.BETWEEN;
                listener.number(token, length);
                return at;
            }
            keep(bytes[at]);
        }
        return to;
    }

    private int operator(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!Syntax.isRegular(bytes[at])) {
                state = State.BETWEEN;
                if (length <= 3 && openArrays == 0) {
                    announce();
                }
                return at;
            }
            keep(bytes[at]);
        }
        return to;
    }

    private void announce() {
        int packed = 0;
        for (int i = 0; i < length; i++) {
            packed = packed << 8 | (token[i] & 0xff);
        }
        if (packed == IMAGE_DATA) {
            image = new InlineImage();
            state = State.IMAGE;
        }
        listener.operator(packed);
    }

    private void keep(byte character) {
        if (length < token.length) {
            token[length++] = character;
        }
    }

    private int name(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (!Syntax.isRegular(bytes[at])) {
                state = State.BETWEEN;
                return at;
            }
        }
        return to;
    }

    private int string(byte[] bytes, int from, int to) {
        int at = escaped ? from + 1 : from;
        for (; at < to; at++) {
            byte character = bytes[at];
            if (character == '\\') {
                at++;
            } else if ((character | 1) == ')') {
                parentheses += character == '(' ? 1 : -1;
                if (parentheses == 0) {
                    escaped = false;
                    state = State.BETWEEN;
                    return at + 1;
                }
            }
        }
        escaped = at > to;
        return to;
    }

    private int angle(byte second, int at) {
        if (second != '<') {
            state = State.HEX_STRING;
            return at;
        }
        openDictionaryAngles += 2;
        return leaveAt(true, at);
    }

    private int image(byte data, int at) {
        if (image.endsWith(data)) {
            leaveImage();
        }
        return at + 1;
    }

    private void leaveImage() {
        state = State.BETWEEN;
        byte[] overrun = image.overrun();
        accept(overrun, 0, overrun.length);
    }

    private int leaveAt(boolean last, int at) {
        if (last) {
            state = State.BETWEEN;
        }
        return at + 1;
    }
}
