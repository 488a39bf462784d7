package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.signin.application.Identities;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "identities")
class IdentityRow {

    @Id
    String owner;

    Instant assertedAt;

    Identities.LinkedAccount linkedAccount() {
        return new Identities.LinkedAccount(new Username(owner), assertedAt);
    }
}
