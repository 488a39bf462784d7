package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import java.util.Optional;
import org.junit.jupiter.api.Test;

public abstract class PasswordHasherContract {

    private static final Password PASSWORD = Password.entered("correct horse battery");

    private final PasswordHasher hasher;

    protected PasswordHasherContract(PasswordHasher hasher) {
        this.hasher = hasher;
    }

    @Test
    void aHashMatchesOnlyItsPassword() {
        Optional<PasswordHash> hash = Optional.of(await(hasher.hash(PASSWORD)));

        assertThat(await(hasher.matches(PASSWORD, hash))).isTrue();
        assertThat(await(hasher.matches(Password.entered("Correct horse battery"), hash)))
                .isFalse();
    }

    @Test
    void nothingMatchesAMissingHash() {
        assertThat(await(hasher.matches(PASSWORD, Optional.empty()))).isFalse();
    }

    @Test
    void twoHashesOfOnePasswordDifferAndDoNotHoldIt() {
        assertThat(await(hasher.hash(PASSWORD)).encoded())
                .isNotEqualTo(await(hasher.hash(PASSWORD)).encoded())
                .doesNotContain(PASSWORD.text());
    }
}
