package dev.galley.articles.signin.domain;

import dev.galley.articles.crypto.domain.Digest;
import java.util.List;

/**
 * Who someone is to a provider. Issuer and subject are permanent and unique together (OpenID Connect Core, 5.7), but some
 * providers give one person several subjects.
 *
 * @param userId the same in all of a person's tokens; the subject, unless the operator has named another claim
 */
public record OidcIdentity(String issuer, String subject, String userId) {

    public OidcIdentity(String issuer, String subject) {
        this(issuer, subject, subject);
    }

    public Digest digest() {
        return Digest.ofFields(List.of(issuer, userId));
    }
}
