package dev.galley.articles.signin.domain;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Refusal;
import java.time.Instant;
import java.util.UUID;

/** An invitation or a reset: one chance to set a password. */
public record PasswordLink(UUID id, Username owner, EmailAddress sentTo, Instant expiresAt) {

    public static PasswordLink to(Account account, Instant expiresAt) {
        return new PasswordLink(UUID.randomUUID(), account.username(), account.email(), expiresAt);
    }

    /** One answer for every cause, so that a link tells nothing about an account that it no longer opens. */
    public static Refusal ended() {
        return new Refusal(Refusal.Kind.LINK_ENDED, "This link has been used, or it has expired");
    }

    /** An admin who corrects an address thereby takes the link from whoever has the wrong one. */
    public boolean isValidFor(Account account, Instant now) {
        return account.open() && account.email().equals(sentTo) && now.isBefore(expiresAt);
    }
}
