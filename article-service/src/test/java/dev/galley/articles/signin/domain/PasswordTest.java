package dev.galley.articles.signin.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordTest {

    @ParameterizedTest
    @ValueSource(strings = {"", "eleven char", "abababababababab", "🙂🙃😀😁😂🤣"})
    void aShortOrMonotonousPasswordIsRefusedByItsField(String text) {
        assertThatThrownBy(() -> Password.chosen("secret", text)).hasMessageStartingWith("secret must");
    }

    @Test
    void nothingOfALongPasswordIsDropped() {
        String longest = "0123456789".repeat(20);

        assertThat(Password.entered(longest + "0".repeat(1_000_000)))
                .isNotEqualTo(Password.chosen("password", longest));
        assertThatThrownBy(() -> Password.chosen("password", longest + "0")).hasMessageContaining("200");
    }
}
