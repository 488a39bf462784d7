package dev.galley.system.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.faults.ExpectedArticle.ExpectedRecipient;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import java.util.Collection;
import java.util.List;

/** Every acknowledged change is in its article's history once, and the article is as the last answer left it. */
record ChangeAudit(RetryingClient client, Client editor, StoredState stored, AuditReport report) {

    void check(Collection<ExpectedArticle> articles) {
        for (ExpectedArticle article : articles) {
            report.compare(
                    article.historyEntries.stream()
                            .map(step -> article.id + " " + step)
                            .toList(),
                    stored.histories().get(article.id).stream()
                            .filter(ChangeAudit::isChange)
                            .map(entry -> article.id + " " + entry.get("action").asText() + " "
                                    + entry.at("/details/comment").asText())
                            .toList(),
                    Violation.ACKNOWLEDGED_CHANGES_LOST,
                    Violation.CHANGES_MADE_TWICE);
            checkState(article);
            article.recipients.forEach(expected -> checkRecipient(expected, true));
            article.formerRecipients.forEach(expected -> checkRecipient(expected, false));
        }
    }

    /** Downloads are in the history too. */
    private static boolean isChange(JsonNode entry) {
        String action = entry.get("action").asText();
        return StoredState.EVENT_ACTIONS.contains(action)
                || List.of("recipients-added", "recipient-revoked").contains(action);
    }

    private void checkState(ExpectedArticle article) {
        Response answer = client.get(editor, article.path());
        boolean asExpected = article.status.equals("deleted")
                ? answer.status() == 404
                : answer.status() == 200
                        && answer.text("/status").equals(article.status)
                        && answer.text("/content").equals(article.content)
                        && answer.json().get("files").findValuesAsText("id").equals(article.files);
        if (!asExpected) {
            report.add(
                    Violation.ACKNOWLEDGED_CHANGES_LOST,
                    "expected:  %s '%s' %s, found: %s"
                            .formatted(article.status, article.content, article.files, answer));
        }
    }

    private void checkRecipient(ExpectedRecipient expected, boolean live) {
        StoredState.RecipientRow recipientRow = stored.recipients().get(expected.id());
        if (recipientRow == null || recipientRow.live() != live) {
            report.add(Violation.ACKNOWLEDGED_CHANGES_LOST, expected + " is stored as " + recipientRow);
        }
    }
}
