package dev.galley.articles.signin.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.crypto.domain.Digest;
import java.util.Base64;
import java.util.List;

/**
 * One sign-in at the provider. The browser keeps the secret, and the state, nonce and PKCE verifier are derived from
 * it. So any replica can finish what another began, and an abandoned sign-in leaves nothing in a table.
 */
public record OidcHandshake(TokenSecret secret) {

    public static OidcHandshake begin() {
        return new OidcHandshake(TokenSecret.generate());
    }

    public String state() {
        return derive("state");
    }

    public String nonce() {
        return derive("nonce");
    }

    public String verifier() {
        return derive("verifier");
    }

    /** RFC 7636, section 4.2, by the method S256. */
    public String challenge() {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Digest.sha256().digest(verifier().getBytes(UTF_8)));
    }

    private String derive(String purpose) {
        return Digest.ofFields(List.of(purpose, secret.value())).hex();
    }
}
