package dev.galley.system.faults;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What Galley's answers have promised about one article. Nothing here is learnt from its tables or topics. */
final class ExpectedArticle {

    /** {@code mark} is that of the state in which their copies were last ordered. */
    record ExpectedRecipient(String id, String name, String email, String mark) {}

    final String id;
    final String title;
    String status = "draft";
    String content = "";
    Instant publicationDate = Instant.EPOCH;

    /** Entries of the history, each as its action and comment. */
    final List<String> historyEntries = new ArrayList<>();

    /** To staff, each as its address and subject. */
    final List<String> mails = new ArrayList<>();

    final List<String> files = new ArrayList<>();
    final List<String> removedFiles = new ArrayList<>();
    final List<ExpectedRecipient> recipients = new ArrayList<>();
    final List<ExpectedRecipient> formerRecipients = new ArrayList<>();
    final List<ExpectedRecipient> recipientsAtRetraction = new ArrayList<>();

    ExpectedArticle(String id, String title) {
        this.id = id;
        this.title = title;
    }

    String path() {
        return "/articles/" + id;
    }

    boolean isPublic() {
        return status.equals("published") || status.equals("retracted");
    }

    String mark() {
        return switch (status) {
            case "draft" -> "DRAFT";
            case "review" -> "IN REVIEW";
            case "reviewed" -> "APPROVED";
            case "scheduled" -> "EMBARGOED until " + publicationDate("uuuu-MM-dd HH:mm");
            case "published" -> "Published " + publicationDate("uuuu-MM-dd");
            case "retracted" -> "RETRACTED";
            default -> throw new IllegalStateException("No file is marked " + status);
        };
    }

    String publicationDate(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                .withZone(ZoneOffset.UTC)
                .format(publicationDate);
    }

    /** Takes the state that a transition was answered with, and what follows from it for the recipients. */
    void enter(String state) {
        status = state;
        if (state.equals("scheduled")) {
            recipients.replaceAll(
                    recipient -> new ExpectedRecipient(recipient.id(), recipient.name(), recipient.email(), mark()));
        }
        if (state.equals("retracted")) {
            recipientsAtRetraction.addAll(recipients);
        }
        if (state.equals("retracted") || state.equals("draft")) {
            formerRecipients.addAll(recipients);
            recipients.clear();
        }
    }
}
