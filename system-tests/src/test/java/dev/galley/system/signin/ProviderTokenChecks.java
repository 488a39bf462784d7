package dev.galley.system.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which of the provider's tokens and answers Galley accepts. */
abstract class ProviderTokenChecks extends SingleSignOnChecks {

    ProviderTokenChecks(Installation installation) {
        super(installation);
    }

    @Test
    void aTokenFromElsewhereForOthersExpiredUnsignedOrAlteredIsRefused() {
        String[] good = provider.accessToken(userClaims, Map.of()).split("\\.", -1);
        String[] other = provider.accessToken(MockOidcProvider.newUserClaims("admin"), Map.of())
                .split("\\.", -1);
        String none = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));

        me(provider.accessToken(userClaims, Map.of("iss", "http://127.0.0.1/other")))
                .expectProblem(401, "iss claim");
        me(provider.accessToken(userClaims, Map.of("aud", "galley-pages"))).expectProblem(401, "aud");
        me(provider.accessToken(userClaims, Map.of("exp", secondsAgo(120)))).expectProblem(401, "expired");
        me(none + "." + good[1] + ".").expectProblem(401, "no signed JWT");
        me(good[0] + "." + other[1] + "." + good[2]).expectProblem(401, "signature");
        galley.admin().get("/users/" + userClaims.get("preferred_username")).expect(404);
        me(String.join(".", good)).expect(200);
    }

    @Test
    void anIdTokenFromElsewhereForOthersOrExpiredOpensNoSession() {
        assertThat(List.of(
                        Map.entry("iss", "http://127.0.0.1/other"),
                        Map.entry("aud", "galley-api"),
                        Map.entry("azp", "another-client"),
                        Map.entry("exp", secondsAgo(120))))
                .allSatisfy(flaw -> {
                    Map<String, Object> claims = new HashMap<>(userClaims);
                    claims.put(flaw.getKey(), flaw.getValue());
                    provider.signInNextAs(claims);

                    assertThat(browser.get(visitProvider(authorizationUrl())).body())
                            .contains("token is refused");
                    assertThat(browser.isSignedIn()).isFalse();
                });
    }

    @Test
    void theCodeFlowEndsInASessionThatEveryReplicaHonours() {
        provider.signInNextAs(userClaims);
        String callback = visitProvider(authorizationUrl());

        assertThat(browser.get(callback).expect(303).header("Location")).isEqualTo("/settings/password?a=b&c");

        assertThat(browser.get(galley.url() + "/settings/password").expect(200).body())
                .contains(me(userClaims).text("/username"), "no password to change");
        browser.get(callback).expect(403);
    }

    @Test
    void anAnswerToAnotherSignInIsRefusedByItsStateNonceOrVerifier() {
        String otherCallback = visitProvider(authorizationUrl());
        authorizationUrl();
        assertThat(browser.get(otherCallback).expect(403).body()).contains("began somewhere else");

        provider.signInNextAs(userClaims);
        assertThat(browser.get(visitProvider(authorizationUrl().replace("nonce=", "nonce=x")))
                        .expect(403)
                        .body())
                .contains("made for another sign-in");
        assertThat(browser.get(visitProvider(authorizationUrl().replace("code_challenge=", "code_challenge=x")))
                        .expect(403)
                        .body())
                .contains("invalid_grant");
        assertThat(browser.isSignedIn()).isFalse();
    }
}
