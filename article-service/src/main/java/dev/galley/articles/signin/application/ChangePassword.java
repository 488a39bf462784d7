package dev.galley.articles.signin.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.Tally;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** A user replaces their own password. A session alone is not enough for that: it may be an unattended one. */
@Singleton
public class ChangePassword {

    private final Passwords passwords;
    private final Guesses guesses;
    private final SetPassword setPassword;
    private final PasswordPolicy policy;

    public ChangePassword(Passwords passwords, Guesses guesses, SetPassword setPassword, PasswordPolicy policy) {
        this.passwords = passwords;
        this.guesses = guesses;
        this.setPassword = setPassword;
        this.policy = policy;
    }

    public Uni<Boolean> isOpenTo(Caller caller) {
        return passwords.of(caller.username()).map(hash -> policy.enabled() && hash.isPresent());
    }

    public Uni<KeepSessions.Begun> from(Caller caller, Password current, Password next) {
        policy.requireEnabled();
        Account account = caller.user();
        return passwords
                .of(account.username())
                .call(hash ->
                        guesses.isRight(Tally.ofChanges(account), current, hash).invoke(ChangePassword::require))
                .chain(hash -> setPassword.andSignIn(
                        account,
                        next,
                        () -> passwords.of(account.username()).invoke(present -> require(present.equals(hash)))));
    }

    private static void require(boolean right) {
        if (!right) {
            throw new Refusal(Refusal.Kind.INVALID_FIELD, "The current password is wrong");
        }
    }
}
