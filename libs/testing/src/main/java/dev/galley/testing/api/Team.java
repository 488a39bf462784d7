package dev.galley.testing.api;

import static java.nio.charset.StandardCharsets.UTF_16;

import dev.galley.testing.Pdfs;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An author, a reviewer and an editor, who can bring an article into any state. Tests share one team, because every
 * further reviewer is one more mail for every article that anyone submits.
 */
public record Team(User author, User reviewer, User editor) {

    public static final List<String> STATES =
            List.of("draft", "review", "reviewed", "scheduled", "published", "retracted");

    private static final Map<GalleyApi, Team> TEAMS = new ConcurrentHashMap<>();

    /** An article's id and the id of its one file. */
    public record ArticleWithFile(String id, String fileId) {

        public String path() {
            return "/articles/" + id;
        }

        public String filePath() {
            return "/files/" + fileId;
        }
    }

    public static Team of(GalleyApi galley) {
        return TEAMS.computeIfAbsent(
                galley,
                system -> new Team(system.newUser("author"), system.newUser("reviewer"), system.newUser("editor")));
    }

    public static String tomorrow() {
        return Instant.now()
                .plus(Duration.ofDays(1))
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
    }

    /** A word that no other article has. */
    public static String uniqueWord() {
        return "w" + UUID.randomUUID().toString().replace("-", "").replaceAll("\\d", "x")
                + Long.toString(System.nanoTime(), 36);
    }

    public Team withAuthor(User otherAuthor) {
        return new Team(otherAuthor, reviewer, editor);
    }

    /** Returns the path of a new draft. */
    public String draft(String title, String content) {
        return "/articles/"
                + author.post("/articles", Map.of("title", title, "content", content))
                        .expect(201)
                        .id();
    }

    /** Returns the path of a new article without files. */
    public String articleIn(String state) {
        return advance(draft("Article " + uniqueWord(), "Content"), state);
    }

    /** A new article with a PDF of two pages. */
    public ArticleWithFile articleWithFile(String state) {
        return articleWithFile(state, Form.withFile("tables.pdf", Pdfs.withPages(2)));
    }

    public ArticleWithFile articleWithFile(String state, Form file) {
        String path = articleIn("draft");
        Response uploaded = author.upload(path + "/files", file).expect(201);
        advance(path, state);
        return new ArticleWithFile(uploaded.text("/articleId"), uploaded.id());
    }

    /** Sends the list as a spreadsheet on Windows saves it, in UTF-16. */
    public Response addRecipientsFromCsv(ArticleWithFile article, String csv) {
        return editor.send(
                "POST", article.path() + "/recipients", "text/csv", BodyPublishers.ofByteArray(csv.getBytes(UTF_16)));
    }

    /** Takes a draft the shortest way to a state. */
    public String advance(String draft, String state) {
        int target = STATES.indexOf(state);
        if (target >= STATES.indexOf("review")) {
            author.post(draft + "/submit").expect(200);
        }
        if (target >= STATES.indexOf("reviewed")) {
            reviewer.post(draft + "/approve").expect(200);
        }
        if (target >= STATES.indexOf("scheduled")) {
            editor.post(
                            draft + "/publish",
                            state.equals("scheduled") ? Map.of("publicationDate", tomorrow()) : Map.of())
                    .expect(200);
        }
        if (state.equals("retracted")) {
            editor.post(draft + "/retract", Map.of("comment", "The figures were wrong"))
                    .expect(200);
        }
        return draft;
    }
}
