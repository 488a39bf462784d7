package dev.galley.system.faults;

import dev.galley.system.faults.ExpectedArticle.ExpectedRecipient;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Mailbox;
import dev.galley.testing.api.Team;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Everyone got each mail that is expected, under one {@code Message-ID}. */
final class MailAudit {

    private static final String ALLOWED_REPEATS = "mails that came again under the same Message-ID";

    /** The faults that can come between a mail's acceptance and its commit. */
    private static final String FAULTS_THAT_MAY_REPEAT = "faults that may repeat a mail";

    /** Two replicas with four workers each. */
    private static final int MAX_MAILS_IN_FLIGHT = 8;

    private final List<String> staff;
    private final StoredState stored;
    private final AuditReport report;
    private final Map<String, List<Mail>> byAddress = new HashMap<>();

    MailAudit(Mailbox mailbox, String runTag, Team team, StoredState stored, AuditReport report) {
        this.staff = List.of(
                team.author().email(), team.reviewer().email(), team.editor().email());
        this.stored = stored;
        this.report = report;
        Set<String> seen = new HashSet<>();
        report.count(ALLOWED_REPEATS, 0);
        for (Mail mail : mailbox.all()) {
            String address = mail.recipients().get(0);
            if (mail.subject().contains(runTag) && (staff.contains(address) || address.startsWith(runTag))) {
                boolean isNew = seen.add(address + mail.header("Message-ID"));
                report.count(isNew ? "mails" : ALLOWED_REPEATS, 1);
                if (isNew) {
                    byAddress
                            .computeIfAbsent(address, none -> new ArrayList<>())
                            .add(mail);
                }
            }
        }
    }

    static void allowForFaultOf(String target, AuditReport report) {
        if (target.matches("notification-service.*|postgres|smtp|mailpit")) {
            report.count(FAULTS_THAT_MAY_REPEAT, 1);
        }
    }

    void check(Collection<ExpectedArticle> articles) {
        long allowed = MAX_MAILS_IN_FLIGHT * report.countOf(FAULTS_THAT_MAY_REPEAT);
        for (long repeat = allowed; repeat < report.countOf(ALLOWED_REPEATS); repeat++) {
            report.add(Violation.MAILS_REPEATED_WITHOUT_CAUSE, "the faults account for at most " + allowed);
        }
        report.compare(
                articles.stream().flatMap(article -> article.mails.stream()).toList(),
                staff.stream()
                        .flatMap(address -> to(address).map(mail -> address + " " + mail.subject()))
                        .toList(),
                Violation.MAILS_MISSING,
                Violation.MAILS_REPEATED_UNDER_A_NEW_ID);
        for (ExpectedArticle article : articles) {
            article.recipients.forEach(recipient -> checkInvitation(article, recipient));
            article.recipientsAtRetraction.forEach(this::checkRetraction);
            Stream.concat(article.recipients.stream(), article.formerRecipients.stream())
                    .forEach(this::checkRepeats);
        }
    }

    /** The path of a recipient's page. */
    Optional<String> linkOf(ExpectedRecipient recipient) {
        return to(recipient.email())
                .flatMap(mail -> mail.links().stream())
                .map(link -> URI.create(link).getPath())
                .filter(path -> path.startsWith("/r/"))
                .findFirst();
    }

    /** An invitation may be dropped once a newer one or a revocation overtakes it. The last one must arrive. */
    private void checkInvitation(ExpectedArticle article, ExpectedRecipient recipient) {
        String expectedText =
                article.status.equals("scheduled") ? article.publicationDate("d MMMM uuuu, HH:mm") : "/r/";
        if (to(recipient.email()).noneMatch(mail -> mail.text().contains(expectedText))) {
            report.add(Violation.MAILS_MISSING, recipient + " was not told of " + expectedText);
        }
    }

    private void checkRetraction(ExpectedRecipient recipient) {
        StoredState.RecipientRow row = stored.recipients().get(recipient.id());
        boolean invited = (row != null && row.invited()) || linkOf(recipient).isPresent();
        if (invited && to(recipient.email()).noneMatch(mail -> mail.subject().startsWith("Retracted"))) {
            report.add(Violation.MAILS_MISSING, recipient + " was not told of the retraction");
        }
    }

    /** No two of a recipient's mails have the same text. */
    private void checkRepeats(ExpectedRecipient recipient) {
        Set<String> texts = new HashSet<>();
        for (Mail mail : to(recipient.email()).toList()) {
            if (!texts.add(mail.text())) {
                report.add(Violation.MAILS_REPEATED_UNDER_A_NEW_ID, mail.toString());
            }
        }
    }

    private Stream<Mail> to(String address) {
        return byAddress.getOrDefault(address, List.of()).stream();
    }
}
