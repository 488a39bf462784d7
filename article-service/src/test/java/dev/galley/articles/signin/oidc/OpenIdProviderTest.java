package dev.galley.articles.signin.oidc;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.EDITOR;

import com.nimbusds.jose.JOSEException;
import dev.galley.articles.signin.application.IdentityProviderContract;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;

class OpenIdProviderTest extends IdentityProviderContract {

    @AutoClose
    private static LoopbackProvider server;

    OpenIdProviderTest() {
        super(newAdapter(), server);
    }

    @BeforeAll
    static void startTheProvider() throws JOSEException {
        server = new LoopbackProvider();
    }

    private static OpenIdProvider newAdapter() {
        var client = new ClientRegistration(
                LoopbackProvider.CLIENT_ID, Optional.of("secret"), "http://127.0.0.1/callback", List.of(), "Example");
        var mapping =
                new ClaimMapping("sub", "name", "roles", Map.of(AUTHOR, List.of("author"), EDITOR, List.of("editor")));
        return new OpenIdProvider(
                server.issuer(),
                Optional.of(LoopbackProvider.AUDIENCE),
                Optional.of(client),
                mapping,
                Clock.systemUTC());
    }
}
