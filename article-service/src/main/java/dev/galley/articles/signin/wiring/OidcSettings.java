package dev.galley.articles.signin.wiring;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** Single sign-on, which is off without an issuer. */
@ConfigMapping(prefix = "galley.oidc")
public interface OidcSettings {

    Optional<String> issuer();

    Optional<String> audience();

    Optional<String> clientId();

    Optional<String> clientSecret();

    @WithDefault("openid,profile,email")
    List<String> scopes();

    @WithDefault("single sign-on")
    String label();

    @WithDefault("sub")
    String userIdClaim();

    @WithDefault("preferred_username")
    String usernameClaim();

    @WithDefault("roles")
    String rolesClaim();

    @WithDefault("author")
    List<String> rolesAuthor();

    @WithDefault("reviewer")
    List<String> rolesReviewer();

    @WithDefault("editor")
    List<String> rolesEditor();

    @WithDefault("admin")
    List<String> rolesAdmin();
}
