package dev.galley.articles.file.domain;

import dev.galley.articles.input.domain.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;

/**
 * The code on every page of a copy: nine random characters of Crockford's base 32, then a check character. Being
 * random, one recipient's code tells nothing of another's.
 */
public record TraceCode(String characters) {

    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int LENGTH = 10;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd}._]");

    /** x^5 + x^2 + 1. A check in the field of 32 elements catches any one wrong character, and any two swapped. */
    private static final int POLYNOMIAL = 0b100101;

    public static TraceCode random(RandomGenerator random) {
        StringBuilder code = new StringBuilder();
        random.ints(LENGTH - 1L, 0, ALPHABET.length()).forEach(digit -> code.append(ALPHABET.charAt(digit)));
        return new TraceCode(code.toString() + ALPHABET.charAt(remainder(code + "0")));
    }

    /** Reads a code as someone typed it from a photograph: in any case, with O for 0, and I or L for 1. */
    public static Optional<TraceCode> tryParse(String typed) {
        String plain = SEPARATORS
                .matcher(typed)
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1');
        boolean wellFormed = plain.length() == LENGTH && plain.chars().allMatch(c -> ALPHABET.indexOf(c) >= 0);
        return wellFormed ? Optional.of(new TraceCode(plain)) : Optional.empty();
    }

    /** Like {@link #tryParse}, but refuses what cannot be a code. */
    public static TraceCode parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> Refusal.invalid("code", "must be ten letters and digits, such as 7F3KQ-M92XD"));
    }

    public boolean hasValidCheckCharacter() {
        return remainder(characters) == 0;
    }

    public String printed() {
        return characters.substring(0, LENGTH / 2) + "-" + characters.substring(LENGTH / 2);
    }

    private static int remainder(String characters) {
        return characters
                .chars()
                .map(ALPHABET::indexOf)
                .reduce(0, (sum, digit) -> (sum << 1) ^ (sum >= 16 ? POLYNOMIAL : 0) ^ digit);
    }
}
