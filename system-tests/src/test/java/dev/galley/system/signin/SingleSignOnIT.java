package dev.galley.system.signin;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Replica;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Concurrently;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.User;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A replica with a provider and without passwords. It starts while the provider is down. */
@SystemTest
class SingleSignOnIT {

    private static final MockOidcProvider PROVIDER = new MockOidcProvider();

    private static Replica replica;
    private static User localUser;
    private static AnswersWhileProviderIsDown answersWhileProviderIsDown;

    /** The answers to a token of Galley's, to one of the provider's, and to a browser. */
    private record AnswersWhileProviderIsDown(Response toGalleyToken, Response toProviderToken, Response toBrowser) {}

    private final Galley galley;
    private final ScriptlessBrowser browser;
    private final Map<String, Object> userClaims = MockOidcProvider.newUserClaims("interns", "canteen");

    SingleSignOnIT(Galley galley) {
        this.galley = galley;
        this.browser = new ScriptlessBrowser(galley).at(replica.url());
    }

    @BeforeAll
    static void startTheReplica(Galley galley) {
        localUser = galley.newUser("author");
        ScriptlessBrowser.signedIn(galley, localUser, galley.setNewPassword(localUser));
        ServiceDatabase.articles(galley)
                .run("update sessions set seen_at = seen_at - interval '1 day' where owner = ?", localUser.username());
        replica = new Replica(galley, PROVIDER.settings());
        Client newcomer = galley.withToken(PROVIDER.accessToken(MockOidcProvider.newUserClaims("interns"), Map.of()));
        String me = replica.url() + "/api/v1/me";
        answersWhileProviderIsDown = new AnswersWhileProviderIsDown(
                replica.as(localUser).get("/me"),
                newcomer.get(me),
                new ScriptlessBrowser(galley).at(replica.url()).get("/sign-in/oidc"));
        PROVIDER.start();
        eventually("the provider is found").until(() -> newcomer.get(me).status() == 200);
    }

    @AfterAll
    static void stop() {
        replica.close();
        PROVIDER.close();
    }

    @Test
    void aProviderThatIsDownHoldsUpOnlyThoseWhoNeedIt() {
        answersWhileProviderIsDown.toGalleyToken().expect(200);
        answersWhileProviderIsDown.toProviderToken().expectProblem(503, "provider");
        assertThat(answersWhileProviderIsDown.toBrowser().expect(503).body()).contains("provider is not answering");
    }

    @Test
    void aReplicaForgetsEndedSessionsAsItStarts() {
        eventually("the session is gone")
                .until(() ->
                        ServiceDatabase.articles(galley).count("sessions where owner = ?", localUser.username()) == 0);
    }

    @Test
    void firstCallsThatComeAtOnceMakeOneAccountWithTheMappedRoles() {
        List<Response> answers = Concurrently.call(6, each -> me(userClaims).expect(200));

        assertThat(answers.stream().map(Response::body).distinct()).hasSize(1);
        assertThat(answers.get(0).text("/username")).isEqualTo(userClaims.get("preferred_username"));
        assertThat(answers.get(0).json().get("roles")).hasToString("[\"author\"]");
    }

    @Test
    void aTokenFromElsewhereForOthersExpiredUnsignedOrAlteredIsRefused() {
        String[] good = PROVIDER.accessToken(userClaims, Map.of()).split("\\.", -1);
        String[] other = PROVIDER.accessToken(MockOidcProvider.newUserClaims("admin"), Map.of())
                .split("\\.", -1);
        String none = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));

        me(PROVIDER.accessToken(userClaims, Map.of("iss", "http://127.0.0.1/other")))
                .expectProblem(401, "iss claim");
        me(PROVIDER.accessToken(userClaims, Map.of("aud", "galley-pages"))).expectProblem(401, "aud");
        me(PROVIDER.accessToken(userClaims, Map.of("exp", secondsAgo(120)))).expectProblem(401, "expired");
        me(none + "." + good[1] + ".").expectProblem(401, "no signed JWT");
        me(good[0] + "." + other[1] + "." + good[2]).expectProblem(401, "signature");
        galley.admin().get("/users/" + userClaims.get("preferred_username")).expect(404);
        me(String.join(".", good)).expect(200);
    }

    @Test
    void someoneWithoutARoleGetsNoAccount() {
        Map<String, Object> withoutRole = MockOidcProvider.newUserClaims("canteen", "author");

        me(withoutRole).expectProblem(403, "no role");
        galley.admin().get("/users/" + withoutRole.get("preferred_username")).expect(404);
    }

    @Test
    void aMatchingNameOrAddressTakesNoAccountOver() {
        userClaims.put("email", localUser.email());
        me(userClaims).expectProblem(409, localUser.email());

        userClaims.remove("email");
        userClaims.put("preferred_username", "Admin");
        assertThat(me(userClaims).expect(200).text("/username")).matches("Admin-\\p{XDigit}{6}");

        userClaims.put("email", localUser.email());
        assertThat(me(userClaims).expect(200).text("/email")).endsWith(".invalid");
    }

    @Test
    void theAccountFollowsTheNewestTokenAndKeepsItsName() {
        String older = PROVIDER.accessToken(
                userClaims, Map.of("iat", secondsAgo(60), "realm_access", Map.of("roles", List.of("admin"))));
        String name = me(older).expect(200).text("/username");
        userClaims.putAll(Map.of("preferred_username", "renamed", "email", "new-" + userClaims.get("email")));

        me(userClaims).expect(200);
        me(older).expect(200);

        Response account = galley.admin().get("/users/" + name).expect(200);
        assertThat(account.json().get("roles")).hasToString("[\"author\"]");
        assertThat(account.text("/email")).isEqualTo(userClaims.get("email"));
    }

    @Test
    void aDemotionReachesGalleysOwnTokensAndTheLossOfTheLastRoleEndsThemAndTheSessions() {
        userClaims.put("realm_access", Map.of("roles", List.of("admin", "interns")));
        PROVIDER.signInNextAs(userClaims);
        browser.get(visitProvider(authorizationUrl())).expect(303);
        String tokens = "/users/" + userClaims.get("preferred_username") + "/tokens";
        Client program =
                galley.withToken(galley.admin().post(tokens).expect(201).text("/token"));
        program.get("/users").expect(200);

        userClaims.put("realm_access", Map.of("roles", List.of("interns")));
        me(userClaims).expect(200);
        program.get("/users").expect(403);
        browser.get("/settings/users").expect(403);

        userClaims.put("realm_access", Map.of("roles", List.of("canteen")));
        me(userClaims).expectProblem(403, "no role");
        program.get("/me").expect(401);
        assertThat(browser.isSignedIn()).isFalse();
    }

    @Test
    void theSameSubjectAtAnotherIssuerIsSomeoneElse() {
        User other = galley.newUser("author");
        ServiceDatabase.articles(galley)
                .run(
                        "insert into identities values ('https://id.example.org', ?, ?, now())",
                        userClaims.get("sub").toString(),
                        other.username());

        assertThat(me(userClaims).expect(200).text("/username")).isEqualTo(userClaims.get("preferred_username"));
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
                    PROVIDER.signInNextAs(claims);

                    assertThat(browser.get(visitProvider(authorizationUrl())).body())
                            .contains("token is refused");
                    assertThat(browser.isSignedIn()).isFalse();
                });
    }

    @Test
    void aClosedAccountStaysClosed() {
        String name = me(userClaims).expect(200).text("/username");

        galley.admin()
                .post("/users/" + name + "/hand-over", Map.of("to", localUser.username()))
                .expect(200);

        me(userClaims).expectProblem(403, "closed");
        PROVIDER.signInNextAs(userClaims);
        assertThat(browser.get(visitProvider(authorizationUrl())).expect(403).body())
                .contains("is closed");
    }

    @Test
    void theCodeFlowEndsInASessionThatEveryReplicaHonours() {
        PROVIDER.signInNextAs(userClaims);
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

        PROVIDER.signInNextAs(userClaims);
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

    @Test
    void anAccountOfTheProvidersGetsNoPasswordEvenWherePasswordsAreOn() {
        String name = me(userClaims).expect(200).text("/username");

        galley.admin().post("/users/" + name + "/invitation").expectProblem(409, "single sign-on");
        galley.admin()
                .put("/users/" + name + "/password", Map.of("password", "a few plain words"))
                .expectProblem(409, "single sign-on");
        new ScriptlessBrowser(galley)
                .post("/password", Map.of("username", name))
                .expect(303);

        assertThat(ServiceDatabase.articles(galley).count("password_links where owner = ?", name))
                .isZero();
    }

    @Test
    void withPasswordsOffNoneIsAskedForTakenOrMailed() {
        String name = "local-" + UUID.randomUUID();

        assertThat(browser.get("/sign-in").expect(200).body())
                .contains("Continue with Staff login")
                .doesNotContain("password");
        browser.signIn("admin", galley.read("secrets/admin-password")).expect(409);
        browser.post("/password", Map.of("username", localUser.username())).expect(409);
        galley.admin()
                .post(
                        replica.url() + "/api/v1/users",
                        Map.of("username", name, "email", name + "@example.org", "roles", List.of("author")))
                .expect(201);

        assertThat(ServiceDatabase.articles(galley)
                        .count("password_links where owner in (?, ?)", name, localUser.username()))
                .isZero();
    }

    private String authorizationUrl() {
        return browser.get("/sign-in/oidc?next=/settings/password?a=b%26c")
                .expect(303)
                .header("Location");
    }

    /** Gives the path that the provider sends the browser back to. */
    private String visitProvider(String authorizationUrl) {
        String callback = galley.anonymous().get(authorizationUrl).expect(302).header("Location");
        assertThat(callback).startsWith(galley.url() + "/sign-in/oidc/callback?");
        return callback.substring(galley.url().toString().length());
    }

    private Response me(Map<String, Object> claims) {
        return me(PROVIDER.accessToken(claims, Map.of()));
    }

    private Response me(String token) {
        return galley.withToken(token).get(replica.url() + "/api/v1/me");
    }

    private static long secondsAgo(int seconds) {
        return Instant.now().getEpochSecond() - seconds;
    }
}
