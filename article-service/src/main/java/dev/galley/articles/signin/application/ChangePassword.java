package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.RateLimitKey;
import dev.galley.articles.signin.domain.StoredPassword;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** A user replaces their own password. A session alone is not enough for that: it may be an unattended one. */
@Singleton
public class ChangePassword {

    private final Passwords passwords;
    private final PasswordVerifier passwordVerifier;
    private final SetPassword setPassword;
    private final PasswordPolicy policy;

    public ChangePassword(
            Passwords passwords, PasswordVerifier passwordVerifier, SetPassword setPassword, PasswordPolicy policy) {
        this.passwords = passwords;
        this.passwordVerifier = passwordVerifier;
        this.setPassword = setPassword;
        this.policy = policy;
    }

    public Uni<Boolean> isAvailableTo(Caller caller) {
        return passwords.of(caller.username()).map(stored -> policy.enabled() && stored.isPresent());
    }

    /** The new password keeps the makers of the current one, since any of them could be the one who changes it. */
    public Uni<ManageSessions.NewSession> change(Caller caller, Password current, Password next) {
        policy.requireEnabled();
        Account account = caller.user();
        return passwords
                .of(account.username())
                .call(stored -> passwordVerifier
                        .verify(RateLimitKey.ofPasswordChanges(account), current, stored.map(StoredPassword::hash))
                        .invoke(ChangePassword::require))
                .chain(stored -> setPassword.setAndSignIn(
                        account,
                        next,
                        () -> passwords
                                .of(account.username())
                                .invoke(present -> require(present.equals(stored)))
                                .replaceWith(stored.orElseThrow().makers())));
    }

    private static void require(boolean right) {
        if (!right) {
            throw new Refusal(Refusal.Kind.INVALID_FIELD, "The current password is wrong");
        }
    }
}
