package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Examples.MAKERS;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.signin.domain.PasswordHash;
import dev.galley.articles.signin.domain.StoredPassword;
import org.junit.jupiter.api.Test;

public abstract class PasswordsContract {

    private final Passwords passwords;
    private final StoredExamples stored;

    protected PasswordsContract(Passwords passwords, StoredExamples stored) {
        this.passwords = passwords;
        this.stored = stored;
    }

    @Test
    void anAccountHasOnlyThePasswordThatWasPutLast() {
        Username owner = stored.username();

        StoredPassword newer = new StoredPassword(new PasswordHash("new"), MAKERS);
        run(passwords.put(owner, new StoredPassword(new PasswordHash("old"), Makers.NONE)));
        run(passwords.put(owner, newer));

        assertThat(run(passwords.of(owner))).contains(newer);
        assertThat(run(passwords.of(stored.username()))).isEmpty();
    }
}
