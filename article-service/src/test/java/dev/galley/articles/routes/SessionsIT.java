package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.User;
import io.quarkus.test.junit.QuarkusTest;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SessionsIT extends RouteTest {

    private User user;
    private String password;
    private ScriptlessBrowser browser;

    @BeforeEach
    void makeAUserAndOpenABrowser() {
        user = galley.newUser("author");
        password = galley.setNewPassword(user);
        browser = new ScriptlessBrowser(galley);
    }

    @Test
    void aStrangerIsSentToSignInAndThenToThePageTheyAskedFor() {
        String form = browser.get("/settings/password?a=b%20c&d").expect(303).header("Location");
        assertThat(browser.get(form).expect(200).body())
                .contains("Username or email", "Password", "Sign in", "value=\"/settings/password?a=b%20c&amp;d\"");

        Response signedIn = browser.post(
                "/sign-in",
                Map.of(
                        "username",
                        " " + user.email().toUpperCase(Locale.ROOT),
                        "password",
                        password,
                        "next",
                        "/settings/password?a=b%20c&d"));

        assertThat(signedIn.expect(303).header("Location")).isEqualTo("/settings/password?a=b%20c&d");
        assertThat(signedIn.raw().headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allMatch(cookie -> cookie.endsWith("; HttpOnly; SameSite=Lax"));
        assertThat(browser.get("/settings/password").expect(200).body()).contains(user.username());
    }

    @Test
    void signingInNeverLeadsToAnotherSite() {
        Response signedIn = browser.post(
                "/sign-in", Map.of("username", user.username(), "password", password, "next", "//example.org/"));

        assertThat(signedIn.expect(303).header("Location")).isEqualTo("/");
        assertThat(browser.get("/sign-in?next=https://example.org").expect(303).header("Location"))
                .isEqualTo("/");
    }

    @Test
    void aScriptWithoutASessionIsRefusedAndNotRedirected() {
        Response answer = browser.with("HX-Request", "true").post("/settings/password", Map.of());

        assertThat(answer.expect(401).raw().headers().map()).doesNotContainKeys("location", "hx-redirect");
    }

    @Test
    void pagesTakeNoTokenAndTheApiTakesNoCookie() {
        assertThat(browser.with("Authorization", "Bearer " + user.token()).isSignedIn())
                .isFalse();

        browser.signIn(user.username(), password).expect(303);

        browser.get("/api/v1/me").expectProblem(401);
        galley.withToken(browser.cookie("session")).get("/me").expectProblem(401);
    }

    @Test
    void anotherSiteCannotSignABrowserIn() {
        browser.with("Sec-Fetch-Site", "cross-site")
                .signIn(user.username(), password)
                .expect(403);

        assertThat(browser.isSignedIn()).isFalse();
    }

    @Test
    void signingOutEndsThatSessionAndNoOther() {
        ScriptlessBrowser other = ScriptlessBrowser.signedIn(galley, user, password);
        browser.signIn(user.username(), password).expect(303);
        ScriptlessBrowser copy = browser.copy();
        assertThat(copy.isSignedIn()).isTrue();

        browser.post("/sign-out", Map.of()).expect(303);

        assertThat(browser.cookie("session")).isNull();
        assertThat(copy.isSignedIn()).isFalse();
        assertThat(other.isSignedIn()).isTrue();
    }

    @Test
    void closingAnAccountEndsItsSessionsAndItsPassword() {
        browser.signIn(user.username(), password).expect(303);

        galley.admin()
                .post(
                        "/users/" + user.username() + "/hand-over",
                        Map.of("to", team.author().username()))
                .expect(200);

        assertThat(browser.isSignedIn()).isFalse();
        browser.signIn(user.username(), password).expect(422);
    }

    @Test
    void aChangeOfPasswordNeedsTheOldOneAndSignsOtherBrowsersOut() {
        ScriptlessBrowser other = ScriptlessBrowser.signedIn(galley, user, password);
        browser.signIn(user.username(), password).expect(303);
        String next = "naïve café + 100% crème";

        assertThat(browser.post("/settings/password", Map.of("current", "wrong", "password", next, "repeated", next))
                        .expect(422)
                        .body())
                .contains("The current password is wrong");
        browser.post("/settings/password", Map.of("current", password, "password", next, "repeated", next))
                .expect(303);

        assertThat(browser.isSignedIn()).isTrue();
        assertThat(other.isSignedIn()).isFalse();
        other.signIn(user.username(), password).expect(422);
        other.signIn(user.username(), Normalizer.normalize(next, Normalizer.Form.NFD))
                .expect(303);
    }

    @ParameterizedTest
    @CsvSource({"seen_at, 11, true", "seen_at, 13, false", "started_at, 167, true", "started_at, 169, false"})
    void aSessionEndsAfterTwelveIdleHoursAndAfterAWeek(String time, int hours, boolean lasts) {
        browser.signIn(user.username(), password).expect(303);

        ageSession(time, hours);

        assertThat(browser.isSignedIn()).isEqualTo(lasts);
    }

    @Test
    void useKeepsASessionFromIdling() {
        browser.signIn(user.username(), password).expect(303);

        for (int day = 0; day < 2; day++) {
            ageSession("seen_at", 11);
            assertThat(browser.isSignedIn()).isTrue();
        }
    }

    private void ageSession(String time, int hours) {
        galley.run(
                "update sessions set %1$s = %1$s - make_interval(hours => ?) where owner = ?".formatted(time),
                hours,
                user.username());
    }
}
