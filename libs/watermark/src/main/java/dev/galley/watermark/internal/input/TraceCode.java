package dev.galley.watermark.internal.input;

import java.util.regex.Pattern;

/** A trace code as it is printed and as the fifty bits it stands for. */
public final class TraceCode {

    public static final Pattern PRINTED = Pattern.compile("[0-9A-HJKMNP-TV-Z]{5}-[0-9A-HJKMNP-TV-Z]{5}");
    public static final int SYMBOLS = 10;

    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private TraceCode() {}

    /** The ten characters' values, from 0 to 31. */
    public static int[] symbols(String printed) {
        return printed.replace("-", "").chars().map(ALPHABET::indexOf).toArray();
    }

    public static String printed(int[] symbols) {
        StringBuilder code = new StringBuilder();
        for (int i = 0; i < SYMBOLS; i++) {
            code.append(ALPHABET.charAt(symbols[i]));
        }
        return code.insert(SYMBOLS / 2, '-').toString();
    }
}
