package dev.galley.articles.file.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TraceCodeTest {

    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private final Random random = new Random(4);
    private final List<TraceCode> codes =
            Stream.generate(() -> TraceCode.random(random)).limit(200).toList();

    @Test
    void aCodeIsReadHoweverItWasTyped() {
        assertThat(codes).allSatisfy(code -> {
            assertThat(code.hasValidCheckCharacter()).isTrue();
            assertThat(TraceCode.tryParse(" "
                            + code.printed()
                                    .toLowerCase(Locale.ROOT)
                                    .replace('0', 'o')
                                    .replace('1', 'l')
                                    .replace("-", " – ")))
                    .contains(code);
        });
        assertThat(TraceCode.tryParse("7F3KQ-M92X")).isEmpty();
    }

    @Test
    void anyOneWrongCharacterAndAnySwapAreCaught() {
        for (TraceCode code : codes) {
            String right = code.characters();
            List<String> typos = new ArrayList<>();
            for (int at = 0; at < right.length(); at++) {
                for (int digit = 0; digit < ALPHABET.length(); digit++) {
                    typos.add(with(right, at, ALPHABET.charAt(digit)));
                }
                for (int other = 0; other < at; other++) {
                    typos.add(with(with(right, at, right.charAt(other)), other, right.charAt(at)));
                }
            }
            assertThat(typos.stream().filter(typo -> new TraceCode(typo).hasValidCheckCharacter()))
                    .containsOnly(right);
        }
    }

    private static String with(String text, int at, char character) {
        return text.substring(0, at) + character + text.substring(at + 1);
    }
}
