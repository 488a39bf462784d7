package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.signin.domain.BrowserPass;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.Tally;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Signs in with a password. An unknown name takes the same steps as a known one, and gets the same answer. */
@Singleton
public class SignIn {

    private static final Username NOBODY = new Username("");

    private final Accounts accounts;
    private final Passwords passwords;
    private final Guesses guesses;
    private final KeepSessions sessions;
    private final PasswordPolicy policy;
    private final Transactions transactions;

    public SignIn(
            Accounts accounts,
            Passwords passwords,
            Guesses guesses,
            KeepSessions sessions,
            PasswordPolicy policy,
            Transactions transactions) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.guesses = guesses;
        this.sessions = sessions;
        this.policy = policy;
        this.transactions = transactions;
    }

    /** Empty when the name or the password is wrong. */
    public Uni<Optional<KeepSessions.Begun>> with(Login login, Password password, Optional<BrowserPass> pass) {
        policy.requireEnabled();
        return accounts.findOpen(login)
                .chain(account -> passwords
                        .of(account.map(Account::username).orElse(NOBODY))
                        .chain(hash -> guesses.isRight(tallyOf(login, pass, hash), password, hash)
                                .chain(right -> right
                                        ? beginUnlessChanged(account.orElseThrow(), hash)
                                        : Chains.just(Optional.<KeepSessions.Begun>empty()))));
    }

    private static Tally tallyOf(Login login, Optional<BrowserPass> pass, Optional<PasswordHash> hash) {
        return pass.filter(shown -> hash.filter(shown::isFor).isPresent())
                .map(Tally::ofBrowser)
                .orElseGet(() -> Tally.ofStrangersTrying(login.key()));
    }

    /** A password that was replaced while it was being compared must not leave a session behind. */
    private Uni<Optional<KeepSessions.Begun>> beginUnlessChanged(Account account, Optional<PasswordHash> compared) {
        return transactions.atomically(() -> accounts.hold(account.username())
                .chain(() -> passwords.of(account.username()))
                .chain(present -> present.equals(compared)
                        ? sessions.begin(account, present).map(Optional::of)
                        : Chains.just(Optional.<KeepSessions.Begun>empty())));
    }
}
