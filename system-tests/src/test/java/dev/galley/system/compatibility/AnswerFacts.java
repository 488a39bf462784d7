package dev.galley.system.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.system.harness.Galley;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Describes real answers where the OpenAPI document names no fields: those of the routes that create something, the
 * exported history, and the members of problems.
 */
final class AnswerFacts {

    private static final List<String> HEADERS = List.of("ETag", "Location", "Retry-After", "WWW-Authenticate");

    private final Facts facts = new Facts();
    private final Galley galley;
    private final Team team;

    private AnswerFacts(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
    }

    static Facts of(Galley galley) {
        var answers = new AnswerFacts(galley);
        answers.describeAccounts();
        answers.describeArticles();
        answers.describeWebhooks();
        answers.describeBadRequests();
        answers.describeRefusedSteps();
        return answers.facts;
    }

    private void describeAccounts() {
        String name = "user-" + UUID.randomUUID();
        Map<String, Object> user =
                Map.of("username", name, "email", name + "@example.org", "roles", List.of("author"), "invite", false);
        describe("POST /users", galley.admin().post("/users", user));
        describe("POST /users/{username}/tokens", galley.admin().post("/users/" + name + "/tokens"));
        describeProblem("a taken username", galley.admin().post("/users", user));
    }

    private void describeArticles() {
        Client author = team.author();
        describe(
                "POST /articles/import",
                author.upload("/articles/import", Form.withFile("a.md", "# Title".getBytes(UTF_8))));
        String article = "/articles/"
                + describe("POST /articles", author.post("/articles", Map.of("title", "Title", "content", "Content")))
                        .id();
        Form file = Form.withFile("a.pdf", Pdfs.withPages(1)).field("watermark", "false");
        describe("POST /articles/{id}/files", author.upload(article + "/files", file));
        describe("POST /articles/{id}/comments", author.post(article + "/comments", Map.of("comment", "Fine")));
        describe("GET /articles/{id}/history/export", author.get(article + "/history/export"));
        team.advance(article, "reviewed");
        Map<String, String> recipient = Map.of("name", "Ada Example", "email", UUID.randomUUID() + "@example.org");
        describe(
                "POST /articles/{id}/recipients",
                team.editor().post(article + "/recipients", Map.of("recipients", List.of(recipient))));
    }

    private void describeWebhooks() {
        Map<String, Object> webhook = Map.of("url", galley.url() + "/unused", "types", List.of("article.handed-over"));
        String id = describe("POST /webhooks", galley.admin().post("/webhooks", webhook))
                .id();
        galley.admin().delete("/webhooks/" + id).expect(204);
        describeProblem(
                "a webhook without a URL", galley.admin().post("/webhooks", Map.of("url", "", "types", List.of("*"))));
        describeProblem("an unknown webhook", galley.admin().delete("/webhooks/" + id));
    }

    private void describeBadRequests() {
        Client author = team.author();
        describeProblem("malformed JSON", author.post("/articles", "{"));
        describeProblem("no token", galley.anonymous().get("/me"));
        describeProblem("a missing role", author.get("/users"));
        describeProblem("an unknown article", author.get("/articles/" + UUID.randomUUID()));
        describeProblem("a wrong method", author.delete("/articles"));
        describeProblem(
                "a wrong media type", author.send("POST", "/articles", "text/plain", BodyPublishers.ofString("Title")));
        describeProblem("an empty title", author.post("/articles", Map.of("title", "")));
        Client repeating = author.with("Idempotency-Key", UUID.randomUUID().toString());
        repeating.post("/articles", Map.of("title", "One")).expect(201);
        describeProblem("a reused key", repeating.post("/articles", Map.of("title", "Another")));
    }

    private void describeRefusedSteps() {
        Client author = team.author();
        String draft = team.articleIn("draft");
        Form longMark = Form.withFile("a.pdf", Pdfs.withPages(1)).field("watermarkText", "x".repeat(501));
        describeProblem("a limit", author.upload(draft + "/files", longMark));
        String version = author.get(draft).header("ETag");
        author.post(draft + "/submit").expect(200);
        describeProblem("an old ETag", author.with("If-Match", version).post(draft + "/withdraw"));
        describeProblem("a wrong state", author.patch(draft, Map.of("title", "Too late")));
    }

    private void describeProblem(String cause, Response problem) {
        String subject = "problem of " + cause;
        facts.addOffered(subject, "has the type " + describe(subject, problem).text("/type"));
    }

    private Response describe(String subject, Response answer) {
        facts.addOffered(subject, "answers " + answer.status());
        HEADERS.stream()
                .filter(name -> answer.header(name) != null)
                .forEach(name -> facts.addOffered(subject, "has the header " + name));
        JsonFacts.describeTypes(facts, subject + " body", answer.json());
        return answer;
    }
}
