package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordLink;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.RateLimitKey;
import dev.galley.events.LinkTokens;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Mails a link to someone who has forgotten their password, and lets the holder of a link choose one. */
@Singleton
public class ResetPassword {

    private final Accounts accounts;
    private final PasswordLinks links;
    private final SendPasswordLinks mail;
    private final AttemptCounts attempts;
    private final SetPassword setPassword;
    private final LinkTokens tokens;
    private final Identities identities;
    private final PasswordPolicy policy;
    private final Transactions transactions;
    private final Clock clock;

    public ResetPassword(
            Accounts accounts,
            PasswordLinks links,
            SendPasswordLinks mail,
            AttemptCounts attempts,
            SetPassword setPassword,
            LinkTokens tokens,
            Identities identities,
            PasswordPolicy policy,
            Transactions transactions,
            Clock clock) {
        this.accounts = accounts;
        this.links = links;
        this.mail = mail;
        this.attempts = attempts;
        this.setPassword = setPassword;
        this.tokens = tokens.forPasswords();
        this.identities = identities;
        this.policy = policy;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Does not say whether anything was sent. */
    public Uni<Void> request(Login login) {
        policy.requireEnabled();
        return accounts.findOpen(login)
                .chain(found -> found.map(this::mailIfLocal).orElseGet(Unis::done));
    }

    /** Looking does not use the link up: mail scanners look first. */
    public Uni<Account> ownerOf(String token) {
        policy.requireEnabled();
        return links.find(tokens.idOf(token).orElseThrow(PasswordLink::ended))
                .map(found -> found.orElseThrow(PasswordLink::ended))
                .chain(link -> accounts.find(link.owner())
                        .map(owner -> owner.filter(account -> link.isValidFor(account, clock.instant()))
                                .orElseThrow(PasswordLink::ended)));
    }

    /** Signs the holder in, so a link is also the way past a throttle that strangers keep shut. */
    public Uni<ManageSessions.NewSession> finish(String token, Password password) {
        return ownerOf(token)
                .chain(account -> setPassword.setAndSignIn(
                        account, password, () -> ownerOf(token).map(this::makersOfLinkTo)));
    }

    private Makers makersOfLinkTo(Account account) {
        return account.addressChange()
                .map(change -> change.makersOfLinkAt(clock.instant()))
                .orElse(Makers.NONE);
    }

    private Uni<Void> mailIfLocal(Account account) {
        return identities
                .existsFor(account.username())
                .chain(federated -> federated ? Unis.done() : mailUnlessThrottled(account));
    }

    private Uni<Void> mailUnlessThrottled(Account account) {
        return transactions.atomically(() -> attempts.tryCount(
                        RateLimitKey.ofPasswordResets(account), policy.resetLimit(), clock.instant())
                .chain(allowed -> allowed
                        ? accounts.lock(account.username()).chain(locked -> mail.reset(locked.orElseThrow()))
                        : Unis.done()));
    }
}
