package dev.galley.articles.signin.domain;

import dev.galley.articles.crypto.domain.Digest;
import java.util.List;

/** Who someone is to a provider. Only this pair is permanent and unique (OpenID Connect Core, 5.7). */
public record OidcIdentity(String issuer, String subject) {

    public Digest digest() {
        return Digest.ofFields(List.of(issuer, subject));
    }
}
