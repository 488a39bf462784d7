package dev.galley.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.faults.ExpectedArticle.ExpectedRecipient;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Changes one article through the API. Each method makes one change, and notes in {@link ExpectedArticle} what must
 * follow from it.
 */
final class ArticleDriver {

    private static final byte[] PDF = Pdfs.withPages(2);

    private final Team team;
    private final RetryingClient client;
    private final ExpectedArticle expected;

    ArticleDriver(Team team, RetryingClient client, String title) {
        this.team = team;
        this.client = client;
        expected = new ExpectedArticle(
                client.post(team.author(), "/articles", Map.of("title", title))
                        .expect(201)
                        .id(),
                title);
        expectHistoryEntry("drafted", "");
    }

    ExpectedArticle expected() {
        return expected;
    }

    void edit() {
        String content = uniqueText();
        client.patch(team.author(), expected.path(), Map.of("content", content)).expect(200);
        expected.content = content;
        expectHistoryEntry("edited", "");
    }

    void upload() {
        Form file = Form.withFile("tables-" + expected.historyEntries.size() + ".pdf", PDF);
        expected.files.add(client.upload(team.author(), expected.path() + "/files", file)
                .expect(201)
                .id());
        expectHistoryEntry("edited", "");
    }

    void removeFile() {
        client.delete(team.author(), "/files/" + expected.files.get(0));
        expected.removedFiles.add(expected.files.remove(0));
        expectHistoryEntry("edited", "");
    }

    void commentOnDraft() {
        client.post(team.editor(), expected.path() + "/comments", Map.of("comment", uniqueText()))
                .expect(201);
        expectHistoryEntry("commented", uniqueText());
        expectMail("New comment", team.author());
    }

    void delete() {
        client.delete(team.author(), expected.path());
        expected.status = "deleted";
        expected.removedFiles.addAll(expected.files);
        expected.files.clear();
        expectHistoryEntry("deleted", "");
    }

    void submit() {
        transition(team.author(), "submit", "submitted");
        expectMail("Review requested", team.reviewer());
    }

    void approve() {
        transition(team.reviewer(), "approve", "approved");
        expectMail("Approved", team.author(), team.editor());
    }

    void requestChanges() {
        transition(team.reviewer(), "request-changes", "changes-requested");
        expectMail("Changes requested", team.author());
    }

    void withdraw() {
        if (expected.status.equals("scheduled")) {
            expectMail("Withdrawn", team.editor());
        }
        transition(team.author(), "withdraw", "withdrawn");
    }

    void publish() {
        transition(team.editor(), "publish", "published");
        expectMail("Published", team.author());
    }

    void unpublish() {
        transition(team.editor(), "unpublish", "unpublished");
        expectMail("Unpublished", team.author());
    }

    void retract() {
        transition(team.editor(), "retract", "retracted");
        expectMail("Retracted", team.author());
    }

    /** Each embargo of an article is later than the one before, so a stale mark shows. */
    void embargoForADay() {
        embargo(Instant.now().plus(Duration.ofDays(1).plusMinutes(expected.historyEntries.size())));
    }

    /** Galley takes the next step by itself, at a moment that the writer cannot know. So this is the writer's last. */
    void embargoBriefly() {
        if (embargo(Instant.now().plusSeconds(4))) {
            expected.enter("published");
            expected.historyEntries.add("published ");
            expectMail("Published", team.author());
        }
    }

    void addRecipients() {
        List<Map<String, String>> list = Stream.of("a", "b")
                .map(letter -> expected.historyEntries.size() + letter)
                .map(tag -> Map.of("name", "Reader " + tag, "email", expected.title + "." + tag + "@example.org"))
                .toList();
        Response answer = client.post(team.editor(), expected.path() + "/recipients", Map.of("recipients", list));
        for (JsonNode added : answer.expect(201).items()) {
            expected.recipients.add(new ExpectedRecipient(
                    added.get("id").asText(),
                    added.get("name").asText(),
                    added.get("email").asText(),
                    expected.mark()));
        }
        expectHistoryEntry("recipients-added", "");
    }

    void revokeRecipient() {
        client.delete(team.editor(), "/recipients/" + expected.recipients.get(0).id());
        expected.formerRecipients.add(expected.recipients.remove(0));
        expectHistoryEntry("recipient-revoked", "");
    }

    /** An outage can outlast the embargo. The request then publishes, or after a minute is rightly refused. */
    private boolean embargo(Instant end) {
        String date = end.truncatedTo(ChronoUnit.SECONDS).toString();
        Response answer = client.post(
                team.editor(), expected.path() + "/publish", Map.of("comment", uniqueText(), "publicationDate", date));
        if (answer.status() == 422 && end.isBefore(Instant.now())) {
            return false;
        }
        expectTransition(answer, answer.expect(200).text("/status"));
        expectMail(expected.isPublic() ? "Published" : "Scheduled", team.author());
        return !expected.isPublic();
    }

    private void transition(User actor, String transition, String action) {
        expectTransition(
                client.post(actor, expected.path() + "/" + transition, Map.of("comment", uniqueText())), action);
    }

    private void expectTransition(Response answer, String action) {
        JsonNode article = answer.expect(200).json();
        if (article.has("publicationDate")) {
            expected.publicationDate =
                    Instant.parse(article.get("publicationDate").asText());
        }
        expected.enter(article.get("status").asText());
        expectHistoryEntry(action, uniqueText());
    }

    private String uniqueText() {
        return "Step " + expected.historyEntries.size();
    }

    private void expectHistoryEntry(String action, String comment) {
        expected.historyEntries.add(action + " " + comment);
        client.report().count("changes", 1);
        client.report().count("changes: " + action, 1);
    }

    private void expectMail(String subjectPrefix, User... people) {
        for (User person : people) {
            expected.mails.add(person.email() + " " + subjectPrefix + ": " + expected.title);
        }
    }
}
