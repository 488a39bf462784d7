package dev.galley.system.faults;

import dev.galley.system.faults.Receipts.Reader;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Mailbox;
import dev.galley.system.harness.Team;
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

/** Everyone got each mail that the receipts call for, under one {@code Message-ID}. */
final class MailAudit {

    private static final String ALLOWED_REPEATS = "mails that came again under the same Message-ID";

    /** The faults that can come between a mail's acceptance and its commit. */
    static final String CAUSES = "faults that may repeat a mail";

    /** Two replicas with four workers each. */
    private static final int MOST_MAILS_IN_HAND = 8;

    private final List<String> staff;
    private final Stored stored;
    private final Findings findings;
    private final Map<String, List<Mail>> byAddress = new HashMap<>();

    MailAudit(Mailbox mailbox, String badge, Team team, Stored stored, Findings findings) {
        this.staff = List.of(
                team.author().email(), team.reviewer().email(), team.editor().email());
        this.stored = stored;
        this.findings = findings;
        Set<String> seen = new HashSet<>();
        findings.tally(ALLOWED_REPEATS, 0);
        for (Mail mail : mailbox.all()) {
            String address = mail.recipients().get(0);
            if (mail.subject().contains(badge) && (staff.contains(address) || address.startsWith(badge))) {
                boolean isNew = seen.add(address + mail.header("Message-ID"));
                findings.tally(isNew ? "mails" : ALLOWED_REPEATS, 1);
                if (isNew) {
                    byAddress
                            .computeIfAbsent(address, none -> new ArrayList<>())
                            .add(mail);
                }
            }
        }
    }

    void check(Collection<Receipts> articles) {
        long excused = MOST_MAILS_IN_HAND * findings.tallyOf(CAUSES);
        for (long repeat = excused; repeat < findings.tallyOf(ALLOWED_REPEATS); repeat++) {
            findings.add(Breach.MAILS_REPEATED_WITHOUT_CAUSE, "the faults account for at most " + excused);
        }
        findings.compare(
                articles.stream().flatMap(article -> article.mails.stream()).toList(),
                staff.stream()
                        .flatMap(address -> to(address).map(mail -> address + " " + mail.subject()))
                        .toList(),
                Breach.MAILS_MISSING,
                Breach.MAILS_REPEATED_UNDER_A_NEW_ID);
        for (Receipts article : articles) {
            article.readers.forEach(reader -> checkInvitation(article, reader));
            article.readersAtRetraction.forEach(this::checkRetraction);
            Stream.concat(article.readers.stream(), article.formerReaders.stream())
                    .forEach(this::checkRepeats);
        }
    }

    /** The path of a recipient's page. */
    Optional<String> linkOf(Reader reader) {
        return to(reader.email())
                .flatMap(mail -> mail.links().stream())
                .map(link -> URI.create(link).getPath())
                .filter(path -> path.startsWith("/r/"))
                .findFirst();
    }

    /** An invitation may be dropped once a newer one or a revocation overtakes it. The last one is due. */
    private void checkInvitation(Receipts article, Reader reader) {
        String news = article.status.equals("scheduled") ? article.publicationDate("d MMMM uuuu, HH:mm") : "/r/";
        if (to(reader.email()).noneMatch(mail -> mail.text().contains(news))) {
            findings.add(Breach.MAILS_MISSING, reader + " was not told of " + news);
        }
    }

    private void checkRetraction(Reader reader) {
        Stored.Recipient recipient = stored.recipients().get(reader.id());
        boolean invited =
                (recipient != null && recipient.invited()) || linkOf(reader).isPresent();
        if (invited && to(reader.email()).noneMatch(mail -> mail.subject().startsWith("Retracted"))) {
            findings.add(Breach.MAILS_MISSING, reader + " was not told of the retraction");
        }
    }

    /** No two of a recipient's mails have the same news. */
    private void checkRepeats(Reader reader) {
        Set<String> texts = new HashSet<>();
        for (Mail mail : to(reader.email()).toList()) {
            if (!texts.add(mail.text())) {
                findings.add(Breach.MAILS_REPEATED_UNDER_A_NEW_ID, mail.toString());
            }
        }
    }

    private Stream<Mail> to(String address) {
        return byAddress.getOrDefault(address, List.of()).stream();
    }
}
