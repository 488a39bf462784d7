package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Concurrently;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AccountsIT extends RouteTest {

    private final Client admin = galley.admin();

    @Test
    void usernamesAndAddressesCompareWithoutRegardToCase() {
        User user = galley.newUser("author");
        String upperCase = user.username().toUpperCase(Locale.ROOT);

        admin.post("/users", Map.of("username", upperCase, "email", "x" + user.email(), "roles", List.of("author")))
                .expectProblem(409, "username");
        admin.post(
                        "/users",
                        Map.of(
                                "username",
                                "x" + upperCase,
                                "email",
                                user.email().toUpperCase(Locale.ROOT),
                                "roles",
                                List.of("author")))
                .expectProblem(409, "email");
        admin.patch("/users/" + upperCase, Map.of("email", team.editor().email().toUpperCase(Locale.ROOT)))
                .expectProblem(409, "email");
        assertThat(galley.withToken(admin.post("/users/" + upperCase + "/tokens")
                                .expect(201)
                                .text("/token"))
                        .get("/me")
                        .text("/username"))
                .isEqualTo(user.username());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"username": "a b", "email": "a@example.org", "roles": ["author"]}                  | username
            {"username": "ab", "email": "a@example.org\\r\\nBcc: b@example.org", "roles": []}   | email
            {"username": "ab", "email": "a@example.org", "roles": []}                           | roles
            {"username": "ab", "email": "a@example.org", "roles": ["owner"]}                    | roles must be one of
            {"username": "ab", "email": "a@example.org", "roles": [null]}                       | roles
            {"username": "ab", "email": "a@example.org", "roles": "author"}                     | roles must be an array
            """)
    void aBadUserNamesTheField(String body, String field) {
        admin.post("/users", body).expectProblem(422, field);
    }

    @Test
    void aTokenIsShownOnceAndEndsWhenItIsRevoked() {
        User user = galley.newUser("author");
        String tokens = "/users/" + user.username() + "/tokens";
        Response issued = user.post(tokens, Map.of("name", "laptop")).expect(201);
        Client laptop = galley.withToken(issued.text("/token"));

        assertThat(laptop.get(tokens).expect(200).body()).contains("laptop").doesNotContain(issued.text("/token"));
        user.delete(tokens + "/" + issued.id()).expect(204);

        assertThat(laptop.get("/articles").expectProblem(401, "revoked").header("WWW-Authenticate"))
                .startsWith("Bearer");
        user.get("/me").expect(200);
    }

    @Test
    void aChangeOfRolesHoldsAtOnceAndAnAdminCannotLockThemselvesOut() {
        User user = galley.newUser("author");

        admin.patch("/users/" + user.username(), Map.of("roles", List.of("editor")))
                .expect(200);

        user.post("/articles", Map.of("title", "T")).expectProblem(403, "author");
        admin.patch("/users/admin", Map.of("roles", List.of("editor"))).expectProblem(422, "roles");
        admin.post("/users/admin/hand-over", Map.of("to", user.username())).expectProblem(403);
    }

    @Test
    void aHandOverKeepsEveryIdAndBarsTheNewOwnerFromApproving() {
        User leaver = galley.newUser("author");
        User successor = galley.newUser("author", "reviewer");
        Team leaversTeam = team.withAuthor(leaver);
        ArticleWithFile inReview = leaversTeam.articleWithFile("review");
        ArticleWithFile published = leaversTeam.articleWithFile("published");
        String handOver = "/users/" + leaver.username() + "/hand-over";

        admin.post(handOver, Map.of("to", "nobody")).expectProblem(422, "to");
        assertThat(admin.post(handOver, Map.of("to", successor.username()))
                        .expect(200)
                        .text("/articles"))
                .isEqualTo("2");

        leaver.get("/me").expectProblem(401);
        admin.post("/users/" + leaver.username() + "/tokens").expectProblem(409, "closed");
        assertThat(successor.get(inReview.path()).text("/author/username")).isEqualTo(successor.username());
        successor.get(inReview.filePath() + "/original").expect(200);
        assertThat(successor.get("/me").text("/otherAccounts/0")).isEqualTo(leaver.username());
        successor.post(inReview.path() + "/approve").expectProblem(403, "self-approval");
        assertThat(successor.get(published.path() + "/history").text("/items/0/actor"))
                .isEqualTo(leaver.username());
    }

    @Test
    void anAdminApprovesTheirOwnTextNeitherWithAReviewersTokenNorWithTheirPassword() {
        String article = team.articleIn("draft");
        admin.patch(article, Map.of("content", "By the admin")).expect(200);
        team.advance(article, "review");
        User reviewer = galley.newUser("reviewer");
        ScriptlessBrowser browser = ScriptlessBrowser.signedIn(galley, reviewer, galley.setNewPassword(reviewer));

        reviewer.post(article + "/approve").expectProblem(403, "self-approval");

        assertThat(browser.get(article).expect(200).body())
                .contains("was made by admin")
                .doesNotContain("value=\"approve\"");
        assertThat(browser.get(article + "/history").expect(200).body()).contains("token made by admin");
        assertThat(browser.get("/settings/tokens").expect(200).body()).contains(" by admin");
        assertThat(browser.get("/settings/password").expect(200).body()).contains("was made by admin");
        assertThat(reviewer.get("/users/" + reviewer.username() + "/tokens").text("/items/0/madeBy/0"))
                .isEqualTo("admin");
    }

    @Test
    void whoeverMadeATokenCannotFetchTheOwnersOwnByRepeatingTheirRequest() {
        User second = galley.newUser("admin");
        Client madeBySecond =
                galley.withToken(second.post("/users/admin/tokens").expect(201).text("/token"));
        String key = UUID.randomUUID().toString();
        admin.with("Idempotency-Key", key).post("/users/admin/tokens").expect(201);

        madeBySecond
                .with("Idempotency-Key", key)
                .post("/users/admin/tokens")
                .expectProblem(422, "idempotency-key-reused");
    }

    @Test
    void draftsBegunDuringAHandOverAreHandedOverOrRefused() {
        User leaver = galley.newUser("author");
        User successor = galley.newUser("author");

        List<Response> answers = Concurrently.call(
                10,
                number -> number == 5
                        ? admin.post("/users/" + leaver.username() + "/hand-over", Map.of("to", successor.username()))
                        : leaver.post("/articles", Map.of("title", "Late")));

        answers.get(5).expect(200);
        assertThat(admin.get("/articles?author=" + leaver.username()).items()).isEmpty();
        assertThat(admin.get("/articles?author=" + successor.username()).items())
                .hasSize((int) answers.stream()
                        .filter(answer -> answer.status() == 201)
                        .count());
    }
}
