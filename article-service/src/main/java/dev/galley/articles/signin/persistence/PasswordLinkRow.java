package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.signin.domain.PasswordLink;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "password_links")
class PasswordLinkRow {

    @Id
    UUID id;

    String owner;
    String sentTo;
    Instant expiresAt;

    static PasswordLinkRow of(PasswordLink link) {
        PasswordLinkRow row = new PasswordLinkRow();
        row.id = link.id();
        row.owner = link.owner().value();
        row.sentTo = link.sentTo().value();
        row.expiresAt = link.expiresAt();
        return row;
    }

    PasswordLink link() {
        return new PasswordLink(id, new Username(owner), new EmailAddress(sentTo), expiresAt);
    }
}
