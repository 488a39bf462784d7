package dev.galley.system.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ServiceDatabase;
import dev.galley.testing.Concurrently;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.User;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** How an account is made from the provider's claims, and follows them. */
abstract class ProviderAccountChecks extends SingleSignOnChecks {

    ProviderAccountChecks(Installation installation) {
        super(installation);
    }

    @Test
    void firstCallsThatComeAtOnceMakeOneAccountWithTheMappedRoles() {
        List<Response> answers = Concurrently.call(6, each -> me(userClaims).expect(200));

        assertThat(answers.stream().map(Response::body).distinct()).hasSize(1);
        assertThat(answers.get(0).text("/username")).isEqualTo(userClaims.get("preferred_username"));
        assertThat(answers.get(0).json().get("roles")).hasToString("[\"author\"]");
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
        String older = provider.accessToken(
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
        provider.signInNextAs(userClaims);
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
    void anAccessTokenWithAnotherSubjectFindsTheBrowsersAccountByTheUserId() {
        provider.signInNextAs(userClaims);
        browser.get(visitProvider(authorizationUrl())).expect(303);

        String token =
                provider.accessToken(userClaims, Map.of("sub", userClaims.get("email"), "uid", userClaims.get("sub")));

        assertThat(me(token).expect(200).text("/username")).isEqualTo(userClaims.get("preferred_username"));
    }

    @Test
    void aClosedAccountStaysClosed() {
        String name = me(userClaims).expect(200).text("/username");

        galley.admin()
                .post("/users/" + name + "/hand-over", Map.of("to", localUser.username()))
                .expect(200);

        me(userClaims).expectProblem(403, "closed");
        provider.signInNextAs(userClaims);
        assertThat(browser.get(visitProvider(authorizationUrl())).expect(403).body())
                .contains("is closed");
    }
}
