package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.signin.domain.PasswordHash;
import org.junit.jupiter.api.Test;

public abstract class PasswordsContract {

    private final Passwords passwords;
    private final StoredExamples stored;

    protected PasswordsContract(Passwords passwords, StoredExamples stored) {
        this.passwords = passwords;
        this.stored = stored;
    }

    @Test
    void anAccountHasOnlyTheHashThatWasPutLast() {
        Username owner = stored.username();

        run(passwords.put(owner, new PasswordHash("old")));
        run(passwords.put(owner, new PasswordHash("new")));

        assertThat(run(passwords.of(owner))).contains(new PasswordHash("new"));
        assertThat(run(passwords.of(stored.username()))).isEmpty();
    }
}
