package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.articles.signin.domain.PasswordLink;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.events.EventType;
import dev.galley.events.PasswordLinkEvent;
import dev.galley.events.Person;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Has a password link mailed, by recording it and saying so in an event. */
@Singleton
public class SendPasswordLinks {

    private final Accounts accounts;
    private final PasswordLinks links;
    private final Outbox outbox;
    private final PasswordPolicy policy;
    private final Clock clock;

    public SendPasswordLinks(
            Accounts accounts, PasswordLinks links, Outbox outbox, PasswordPolicy policy, Clock clock) {
        this.accounts = accounts;
        this.links = links;
        this.outbox = outbox;
        this.policy = policy;
        this.clock = clock;
    }

    Uni<Void> invitation(Account locked, Account admin) {
        return mail(EventType.USER_INVITED, locked, policy.invitationLifetime(), AccountEvents.person(admin));
    }

    Uni<Void> reset(Account locked) {
        return mail(EventType.USER_RESET_REQUESTED, locked, policy.resetLifetime(), null);
    }

    private Uni<Void> mail(EventType type, Account locked, Duration lifetime, @Nullable Person actor) {
        Instant now = clock.instant();
        Account account = locked.nextVersion();
        PasswordLink link = PasswordLink.to(account, now.plus(lifetime));
        PasswordLinkEvent event = new PasswordLinkEvent(
                account.id(),
                account.version(),
                account.username().value(),
                account.email().value(),
                link.id(),
                link.expiresAt(),
                actor);
        return accounts.update(account).chain(() -> links.add(link)).chain(() -> outbox.append(type, now, event));
    }
}
