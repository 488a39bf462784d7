package dev.galley.articles.signin.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.signin.application.Identities;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "identities")
class IdentityRow {

    @Id
    String owner;

    String subject;

    @Nullable
    String userId;

    Instant assertedAt;

    Identities.LinkedAccount linkedAccount() {
        return new Identities.LinkedAccount(new Username(owner), requireNonNullElse(userId, subject), assertedAt);
    }
}
