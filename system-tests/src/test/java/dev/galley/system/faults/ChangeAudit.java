package dev.galley.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.faults.Receipts.Reader;
import dev.galley.system.harness.Client;
import dev.galley.system.harness.Response;
import java.util.Collection;
import java.util.List;

/** Every acknowledged change is in its article's history once, and the article is as the last answer left it. */
record ChangeAudit(Doors doors, Client editor, Stored stored, Findings findings) {

    void check(Collection<Receipts> articles) {
        for (Receipts article : articles) {
            findings.compare(
                    article.steps.stream().map(step -> article.id + " " + step).toList(),
                    stored.histories().get(article.id).stream()
                            .filter(ChangeAudit::isChange)
                            .map(entry -> article.id + " " + entry.get("action").asText() + " "
                                    + entry.at("/details/comment").asText())
                            .toList(),
                    Breach.ACKNOWLEDGED_CHANGES_LOST,
                    Breach.CHANGES_MADE_TWICE);
            checkState(article);
            article.readers.forEach(reader -> checkStanding(reader, true));
            article.formerReaders.forEach(reader -> checkStanding(reader, false));
        }
    }

    /** Downloads are in the history too. */
    private static boolean isChange(JsonNode entry) {
        String action = entry.get("action").asText();
        return Stored.STEPS.contains(action)
                || List.of("recipients-added", "recipient-revoked").contains(action);
    }

    private void checkState(Receipts article) {
        Response answer = doors.get(editor, article.path());
        boolean asPromised = article.status.equals("deleted")
                ? answer.status() == 404
                : answer.status() == 200
                        && answer.text("/status").equals(article.status)
                        && answer.text("/content").equals(article.content)
                        && answer.json().get("files").findValuesAsText("id").equals(article.files);
        if (!asPromised) {
            findings.add(
                    Breach.ACKNOWLEDGED_CHANGES_LOST,
                    "due: %s '%s' %s, found: %s".formatted(article.status, article.content, article.files, answer));
        }
    }

    private void checkStanding(Reader reader, boolean live) {
        Stored.Recipient recipient = stored.recipients().get(reader.id());
        if (recipient == null || recipient.live() != live) {
            findings.add(Breach.ACKNOWLEDGED_CHANGES_LOST, reader + " is stored as " + recipient);
        }
    }
}
