package dev.galley.articles.signin.argon2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import org.junit.jupiter.api.Test;

class Argon2HashTest {

    private static final Password PASSWORD = Password.entered("password");

    @Test
    void theReferenceImplementationsTestVectorIsReadAndWrittenAlike() {
        PasswordHash vector = new PasswordHash(
                "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4");
        Argon2Hash hash = Argon2Hash.read(vector);

        assertThat(hash.of(PASSWORD).encoded()).isEqualTo(vector.encoded());
        assertThat(hash.matches(PASSWORD)).isTrue();
        assertThat(hash.matches(Password.entered("Password"))).isFalse();
    }

    @Test
    void eachNewHashHasASaltOfItsOwnAndTheFullCost() {
        assertThat(Argon2Hash.withNewSalt().of(PASSWORD).encoded())
                .startsWith("$argon2id$v=19$m=19456,t=2,p=1$")
                .isNotEqualTo(Argon2Hash.withNewSalt().of(PASSWORD).encoded());
    }
}
