package dev.galley.articles.signin.oidc;

import java.util.List;
import java.util.Optional;

/** Galley as the provider knows it, for signing browsers in. Without a secret it is a public client. */
public record ClientRegistration(
        String clientId, Optional<String> secret, String redirectUri, List<String> scopes, String label) {

    @Override
    public String toString() {
        return "Registration[" + clientId + "]";
    }
}
