package dev.galley.watermark.internal.pdf.read;

/** The kinds of character in PDF syntax (ISO 32000-1, 7.2.2). */
public final class CharacterKinds {

    public static final int WHITE = 1;
    public static final int DELIMITER = 2;
    public static final int NUMERIC = 4;

    private static final int[] KINDS = new int[256];

    static {
        "\0\t\n\f\r ".chars().forEach(character -> KINDS[character] = WHITE);
        "()<>[]{}/%".chars().forEach(character -> KINDS[character] = DELIMITER);
        "0123456789+-.".chars().forEach(character -> KINDS[character] = NUMERIC);
    }

    private CharacterKinds() {}

    /** One of the constants, or 0 for any other character. */
    public static int kind(int character) {
        return KINDS[character & 0xff];
    }

    public static boolean isRegular(int character) {
        return (kind(character) & (WHITE | DELIMITER)) == 0;
    }
}
