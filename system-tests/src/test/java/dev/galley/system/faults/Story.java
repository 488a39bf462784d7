package dev.galley.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.faults.Receipts.Reader;
import dev.galley.system.harness.Form;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Response;
import dev.galley.system.harness.Team;
import dev.galley.system.harness.User;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One article and all that can be done to it. Each method makes one change, and keeps the receipt. */
final class Story {

    private static final byte[] PDF = Pdfs.withPages(2);

    private final Team team;
    private final Doors doors;
    private final Receipts receipts;

    Story(Team team, Doors doors, String title) {
        this.team = team;
        this.doors = doors;
        receipts = new Receipts(
                doors.post(team.author(), "/articles", Map.of("title", title))
                        .expect(201)
                        .id(),
                title);
        acknowledged("drafted", "");
    }

    Receipts receipts() {
        return receipts;
    }

    void edit() {
        String content = uniqueWords();
        doors.patch(team.author(), receipts.path(), Map.of("content", content)).expect(200);
        receipts.content = content;
        acknowledged("edited", "");
    }

    void upload() {
        Form file = Form.withFile("tables-" + receipts.steps.size() + ".pdf", PDF);
        receipts.files.add(doors.upload(team.author(), receipts.path() + "/files", file)
                .expect(201)
                .id());
        acknowledged("edited", "");
    }

    void removeFile() {
        doors.delete(team.author(), "/files/" + receipts.files.get(0));
        receipts.removedFiles.add(receipts.files.remove(0));
        acknowledged("edited", "");
    }

    void commentOnDraft() {
        doors.post(team.editor(), receipts.path() + "/comments", Map.of("comment", uniqueWords()))
                .expect(201);
        acknowledged("commented", uniqueWords());
        mailed("New comment", team.author());
    }

    void delete() {
        doors.delete(team.author(), receipts.path());
        receipts.status = "deleted";
        receipts.removedFiles.addAll(receipts.files);
        receipts.files.clear();
        acknowledged("deleted", "");
    }

    void submit() {
        move(team.author(), "submit", "submitted");
        mailed("Review requested", team.reviewer());
    }

    void approve() {
        move(team.reviewer(), "approve", "approved");
        mailed("Approved", team.author(), team.editor());
    }

    void requestChanges() {
        move(team.reviewer(), "request-changes", "changes-requested");
        mailed("Changes requested", team.author());
    }

    void withdraw() {
        move(team.author(), "withdraw", "withdrawn");
    }

    void publish() {
        move(team.editor(), "publish", "published");
        mailed("Published", team.author());
    }

    void unpublish() {
        move(team.editor(), "unpublish", "unpublished");
        mailed("Unpublished", team.author());
    }

    void retract() {
        move(team.editor(), "retract", "retracted");
        mailed("Retracted", team.author());
    }

    /** Each embargo of an article is later than the one before, so a stale mark shows. */
    void embargoForADay() {
        embargo(Instant.now().plus(Duration.ofDays(1).plusMinutes(receipts.steps.size())));
    }

    /** Galley takes the next step by itself, at a moment that the writer cannot know. So this is the writer's last. */
    void embargoBriefly() {
        if (embargo(Instant.now().plusSeconds(4))) {
            receipts.enter("published");
            receipts.steps.add("published ");
            mailed("Published", team.author());
        }
    }

    void addReaders() {
        List<Map<String, String>> list = Stream.of("a", "b")
                .map(letter -> receipts.steps.size() + letter)
                .map(tag -> Map.of("name", "Reader " + tag, "email", receipts.title + "." + tag + "@example.org"))
                .toList();
        Response answer = doors.post(team.editor(), receipts.path() + "/recipients", Map.of("recipients", list));
        for (JsonNode added : answer.expect(201).items()) {
            receipts.readers.add(new Reader(
                    added.get("id").asText(),
                    added.get("name").asText(),
                    added.get("email").asText(),
                    receipts.mark()));
        }
        acknowledged("recipients-added", "");
    }

    void revokeReader() {
        doors.delete(team.editor(), "/recipients/" + receipts.readers.get(0).id());
        receipts.formerReaders.add(receipts.readers.remove(0));
        acknowledged("recipient-revoked", "");
    }

    /** An outage can outlast the embargo. The request then publishes, or after a minute is rightly refused. */
    private boolean embargo(Instant end) {
        String date = end.truncatedTo(ChronoUnit.SECONDS).toString();
        Response answer = doors.post(
                team.editor(), receipts.path() + "/publish", Map.of("comment", uniqueWords(), "publicationDate", date));
        if (answer.status() == 422 && end.isBefore(Instant.now())) {
            return false;
        }
        moved(answer, answer.expect(200).text("/status"));
        mailed(receipts.isPublic() ? "Published" : "Scheduled", team.author());
        return !receipts.isPublic();
    }

    private void move(User actor, String transition, String action) {
        moved(doors.post(actor, receipts.path() + "/" + transition, Map.of("comment", uniqueWords())), action);
    }

    private void moved(Response answer, String action) {
        JsonNode article = answer.expect(200).json();
        if (article.has("publicationDate")) {
            receipts.publicationDate =
                    Instant.parse(article.get("publicationDate").asText());
        }
        receipts.enter(article.get("status").asText());
        acknowledged(action, uniqueWords());
    }

    private String uniqueWords() {
        return "Step " + receipts.steps.size();
    }

    private void acknowledged(String action, String comment) {
        receipts.steps.add(action + " " + comment);
        doors.findings().tally("changes", 1);
        doors.findings().tally("changes: " + action, 1);
    }

    private void mailed(String news, User... people) {
        for (User person : people) {
            receipts.mails.add(person.email() + " " + news + ": " + receipts.title);
        }
    }
}
