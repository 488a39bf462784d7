package dev.galley.system.compatibility;

import static dev.galley.system.compatibility.Fixture.FAR_FUTURE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.system.compatibility.Fixture.Account;
import dev.galley.system.compatibility.Fixture.Links;
import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What a press office does with the release that is recorded. Each step that is left unfinished has an article of its
 * own, so the outcome does not depend on the order in which the work is finished later.
 */
final class FixtureScenario {

    private static final String LINK_EXPIRY = "2199-12-01T00:00:00Z";

    private final Galley galley;
    private final Team team;
    private final Map<String, ArticleWithFile> articles = new LinkedHashMap<>();
    private final Map<String, String> prepared = new LinkedHashMap<>();
    private final List<String> pendingMarks = new ArrayList<>();

    FixtureScenario(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
    }

    /** All that is finished before anything is held up. */
    Fixture doFinishedWork() {
        Team.STATES.forEach(state -> articles.put(state, articleWithFile(state)));
        String published = articles.get("published").path();
        team.reviewer()
                .post(published + "/comments", Map.of("comment", "Reads well"))
                .expect(201);
        galley.anonymous().get(published).expect(200);
        storeSettings();
        prepareUnfinishedWork();
        Response repeatable = team.author()
                .with("Idempotency-Key", Fixture.IDEMPOTENCY_KEY)
                .post("/articles", Fixture.IDEMPOTENT_DRAFT)
                .expect(201);
        return new Fixture(
                accountOf(team.author()),
                accountOf(team.reviewer()),
                accountOf(team.editor()),
                revokedToken(),
                articles,
                issueLinks(),
                repeatable.id());
    }

    void causeWaitingMail() {
        step(team.author(), "To submit", "submit");
        addRecipient(prepared.get("To send"), "Waiting", "waiting@example.org");
        invite("late-colleague");
    }

    /** Gives the file's id. */
    String uploadDraftFile(String title) {
        String file = upload(team.draft(title, "Content"), Pdfs.withPages(1));
        pendingMarks.add(file);
        return file;
    }

    void causeUnreadEvents() {
        step(team.reviewer(), "To approve", "approve");
        step(team.reviewer(), "To send back", "request-changes");
        step(team.editor(), "To retract", "retract");
        addRecipient(prepared.get("To copy"), "Unread", "unread@example.org");
        uploadDraftFile("Mark requested in a topic");
        upload(team.draft("With a broken file", "Content"), "%PDF-1.7\nand no more".getBytes(UTF_8));
        new ScriptlessBrowser(galley)
                .post("/password", Map.of("username", team.author().email()))
                .expect(303);
    }

    void causeOutboxEvents() {
        step(team.editor(), "To publish", "publish");
        step(team.editor(), "To unpublish", "unpublish");
        schedule(prepared.get("To schedule"));
        team.editor()
                .post(prepared.get("To comment on") + "/comments", Map.of("comment", "One more thing"))
                .expect(201);
        uploadDraftFile("Mark requested in the outbox");
    }

    /** The files of drafts that were uploaded while work was held up. */
    List<String> pendingMarks() {
        return List.copyOf(pendingMarks);
    }

    private ArticleWithFile articleWithFile(String state) {
        String path = team.draft("Prices, " + state, "Prices rose.");
        team.author()
                .patch(path, Map.of("content", "Prices in Zürich rose by **2 %**."))
                .expect(200);
        String file = upload(path, Pdfs.withPages(1));
        if (state.equals("scheduled")) {
            schedule(team.advance(path, "reviewed"));
        } else {
            team.advance(path, state);
        }
        return new ArticleWithFile(path.replace("/articles/", ""), file);
    }

    private void storeSettings() {
        galley.admin()
                .put("/users/" + team.editor().username() + "/password", Map.of("password", Fixture.PASSWORD))
                .expect(204);
        team.editor()
                .put("/me/preferences", Map.of("kinds", Map.of("published", "off")))
                .expect(200);
        // No step of the fixture or of its test is a hand-over, so nothing is ever sent to this address.
        galley.admin()
                .post("/webhooks", Map.of("url", galley.url() + "/unused", "types", List.of("article.handed-over")))
                .expect(201);
        EventInjector.send(
                galley,
                "galley.marks.v1",
                List.of(EventInjector.event(
                        "dev.galley.mark.completed", UUID.randomUUID().toString(), "no JSON")));
    }

    private void prepareUnfinishedWork() {
        Map.of(
                        "To submit", "draft",
                        "To comment on", "draft",
                        "To approve", "review",
                        "To send back", "review",
                        "To send", "reviewed",
                        "To schedule", "reviewed",
                        "To publish", "reviewed",
                        "To unpublish", "published",
                        "To retract", "published")
                .forEach((title, state) -> prepared.put(title, team.advance(team.draft(title, "Content"), state)));
        String withFile = team.draft("To copy", "Content");
        upload(withFile, Pdfs.withPages(1));
        prepared.put("To copy", team.advance(withFile, "reviewed"));
        addRecipient(prepared.get("To schedule"), "Renewed", "renewed@example.org");
        addRecipient(prepared.get("To retract"), "Retracted", "retracted@example.org");
    }

    private Links issueLinks() {
        String scheduled = articles.get("scheduled").path();
        addRecipient(scheduled, "Ada Example", Fixture.RECIPIENT);
        String revoked = addRecipient(scheduled, "Revoked", "revoked@example.org");
        var links = new Links(
                mailed(Fixture.RECIPIENT, "copy-ready", "link"),
                mailed("revoked@example.org", "copy-ready", "link"),
                mailed(invite("new-colleague"), "invited", "link"),
                mailed(team.reviewer().email(), "review-requested", "unsubscribe"));
        team.editor().delete("/recipients/" + revoked).expect(204);
        return links;
    }

    private String revokedToken() {
        String tokens = "/users/" + team.author().username() + "/tokens";
        Response issued = team.author().post(tokens, Map.of("name", "revoked")).expect(201);
        team.author().delete(tokens + "/" + issued.id()).expect(204);
        return issued.text("/token");
    }

    private String mailed(String address, String template, String value) {
        return TemplateMail.await(galley, address, template).values().get(value);
    }

    /** Gives the new user's address. */
    private String invite(String username) {
        String email = username + "@example.org";
        galley.admin()
                .post("/users", Map.of("username", username, "email", email, "roles", List.of("author")))
                .expect(201);
        return email;
    }

    private String addRecipient(String article, String name, String email) {
        return team.editor()
                .post(
                        article + "/recipients",
                        Map.of("recipients", List.of(Map.of("name", name, "email", email)), "expiresAt", LINK_EXPIRY))
                .expect(201)
                .text("/items/0/id");
    }

    private String upload(String article, byte[] pdf) {
        return team.author()
                .upload(article + "/files", Form.withFile("tables.pdf", pdf))
                .expect(201)
                .id();
    }

    private void schedule(String article) {
        team.editor()
                .post(article + "/publish", Map.of("publicationDate", FAR_FUTURE))
                .expect(200);
    }

    private void step(User actor, String title, String action) {
        actor.post(prepared.get(title) + "/" + action, Map.of("comment", "A word with " + action))
                .expect(200);
    }

    private static Account accountOf(User user) {
        return new Account(user.username(), user.email(), user.token());
    }
}
