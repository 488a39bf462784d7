package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.signin.domain.DeviceToken;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordHash;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.RateLimitKey;
import dev.galley.articles.signin.domain.StoredPassword;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Signs in with a password. An unknown name takes the same steps as a known one, and gets the same answer. */
@Singleton
public class SignIn {

    private static final Username NOBODY = new Username("");

    private final Accounts accounts;
    private final Passwords passwords;
    private final PasswordVerifier passwordVerifier;
    private final ManageSessions sessions;
    private final PasswordPolicy policy;
    private final Transactions transactions;

    public SignIn(
            Accounts accounts,
            Passwords passwords,
            PasswordVerifier passwordVerifier,
            ManageSessions sessions,
            PasswordPolicy policy,
            Transactions transactions) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.passwordVerifier = passwordVerifier;
        this.sessions = sessions;
        this.policy = policy;
        this.transactions = transactions;
    }

    /** Empty when the name or the password is wrong. */
    public Uni<Optional<ManageSessions.NewSession>> withPassword(
            Login login, Password password, Optional<DeviceToken> deviceToken) {
        policy.requireEnabled();
        return accounts.findOpen(login)
                .chain(account -> passwords
                        .of(account.map(Account::username).orElse(NOBODY))
                        .map(stored -> stored.map(StoredPassword::hash))
                        .chain(hash -> passwordVerifier
                                .verify(keyOf(login, deviceToken, hash), password, hash)
                                .chain(right -> right
                                        ? beginUnlessChanged(account.orElseThrow(), hash)
                                        : Unis.just(Optional.<ManageSessions.NewSession>empty()))));
    }

    private static RateLimitKey keyOf(Login login, Optional<DeviceToken> deviceToken, Optional<PasswordHash> hash) {
        return deviceToken
                .filter(shown -> hash.filter(shown::isFor).isPresent())
                .map(RateLimitKey::ofDevice)
                .orElseGet(() -> RateLimitKey.ofLoginName(login.key()));
    }

    /** A password that was replaced while it was being compared must not leave a session behind. */
    private Uni<Optional<ManageSessions.NewSession>> beginUnlessChanged(
            Account account, Optional<PasswordHash> compared) {
        return transactions.atomically(() -> accounts.lockShared(account.username())
                .chain(() -> passwords.of(account.username()))
                .chain(present -> present.map(StoredPassword::hash).equals(compared)
                        ? sessions.begin(account, present).map(Optional::of)
                        : Unis.just(Optional.<ManageSessions.NewSession>empty())));
    }
}
