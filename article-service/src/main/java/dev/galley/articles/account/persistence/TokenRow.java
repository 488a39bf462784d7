package dev.galley.articles.account.persistence;

import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.Digest;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "tokens")
class TokenRow {

    @Id
    UUID id;

    String owner;
    String name;
    String hash;
    Instant createdAt;
    String[] madeBy;

    @Nullable
    Instant revokedAt;

    Token token() {
        return new Token(
                id, new Username(owner), name, new Digest(hash), createdAt, new Makers(UsernamesColumn.read(madeBy)));
    }
}
