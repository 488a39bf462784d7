package dev.galley.system.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Replica;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.User;
import java.time.Instant;
import java.util.Map;

/** What the subjects of {@link SingleSignOnIT} share. Each test has a browser and a user of its own. */
abstract class SingleSignOnChecks {

    /** The replica trusts the provider. The local user has a password. */
    record Installation(Galley galley, Replica replica, MockOidcProvider provider, User localUser) {}

    final Galley galley;
    final Replica replica;
    final MockOidcProvider provider;
    final User localUser;
    final ScriptlessBrowser browser;
    final Map<String, Object> userClaims = MockOidcProvider.newUserClaims("interns", "canteen");

    SingleSignOnChecks(Installation installation) {
        galley = installation.galley();
        replica = installation.replica();
        provider = installation.provider();
        localUser = installation.localUser();
        browser = new ScriptlessBrowser(galley).at(replica.url());
    }

    String authorizationUrl() {
        return browser.get("/sign-in/oidc?next=/settings/password?a=b%26c")
                .expect(303)
                .header("Location");
    }

    /** Gives the path that the provider sends the browser back to. */
    String visitProvider(String authorizationUrl) {
        String callback = galley.anonymous().get(authorizationUrl).expect(302).header("Location");
        assertThat(callback).startsWith(galley.url() + "/sign-in/oidc/callback?");
        return callback.substring(galley.url().toString().length());
    }

    Response me(Map<String, Object> claims) {
        return me(provider.accessToken(claims, Map.of()));
    }

    Response me(String token) {
        return galley.withToken(token).get(replica.url() + "/api/v1/me");
    }

    static long secondsAgo(int seconds) {
        return Instant.now().getEpochSecond() - seconds;
    }
}
