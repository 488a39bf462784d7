package dev.galley.watermark.internal.pdf.read;

/** The kinds of character in PDF syntax (ISO 32000-1, 7.2.2). */
public final class Syntax {

    private static final byte WHITE = 1;
    private static final byte DELIMITER = 2;
    private static final byte[] KINDS = new byte[256];

    static {
        "\0\t\n\f\r ".chars().forEach(character -> KINDS[character] = WHITE);
        "()<>[]{}/%".chars().forEach(character -> KINDS[character] = DELIMITER);
    }

    private Syntax() {}

    public static boolean isWhite(int character) {
        return KINDS[character & 0xff] == WHITE;
    }

    public static boolean isRegular(int character) {
        return KINDS[character & 0xff] == 0;
    }

    public static boolean isNumeric(int character) {
        return (character >= '0' && character <= '9') || character == '.' || character == '-' || character == '+';
    }
}
