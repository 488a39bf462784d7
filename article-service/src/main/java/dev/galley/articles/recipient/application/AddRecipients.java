package dev.galley.articles.recipient.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ArticleChanges;
import dev.galley.articles.article.application.Chronicle;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Cleared;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.Expiry;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.Roll;
import dev.galley.articles.recipient.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds a list of recipients, whole or not at all. An address that is already there stays the recipient it was. */
@Singleton
public class AddRecipients {

    private final SecureRandom random = new SecureRandom();

    private final ReadArticles reading;
    private final ArticleChanges changes;
    private final ArticleFiles files;
    private final Recipients recipients;
    private final Copies copies;
    private final PrintRun printRun;
    private final Chronicle chronicle;
    private final Outbox outbox;
    private final Expiry.Term term;
    private final Limits limits;
    private final Transactions transactions;
    private final Clock clock;

    public AddRecipients(
            ReadArticles reading,
            ArticleChanges changes,
            ArticleFiles files,
            Recipients recipients,
            Copies copies,
            PrintRun printRun,
            Chronicle chronicle,
            Outbox outbox,
            Expiry.Term term,
            Limits limits,
            Transactions transactions,
            Clock clock) {
        this.reading = reading;
        this.changes = changes;
        this.files = files;
        this.recipients = recipients;
        this.copies = copies;
        this.printRun = printRun;
        this.chronicle = chronicle;
        this.outbox = outbox;
        this.term = term;
        this.limits = limits;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Refuses a caller before their list is read. */
    public Uni<Void> admit(Caller caller, ArticleId id) {
        return reading.get(caller, id).invoke(() -> caller.require(Role.EDITOR)).replaceWithVoid();
    }

    /** Gives one recipient for each different address, in the order of the list. */
    public Uni<Distribution<List<Recipient>>> to(
            Caller caller, ArticleId id, List<Addressee> list, Optional<Instant> expiresAt) {
        return transactions.atomically(() -> changes.lock(caller, id).chain(filed -> {
            Article article = filed.article();
            requireOpen(caller, article);
            limits.copiesPerRequest()
                    .check(
                            "The number of recipients times files",
                            (long) list.size()
                                    * article.manuscript().enclosures().size());
            Instant now = clock.instant();
            Expiry expiry =
                    expiresAt.map(time -> Expiry.chosen(time, now)).orElseGet(() -> term.usualFor(article, now));
            return recipients
                    .current(id, list.stream().map(Addressee::email).toList())
                    .map(known -> Roll.call(id, list, known, new Recipient.Admission(caller.username(), now), expiry))
                    .chain(roll -> enrol(filed, caller.user(), roll))
                    .map(all -> Distribution.of(article, all));
        }));
    }

    public static boolean isOpen(Article article) {
        return article instanceof Cleared && !(article instanceof Retracted);
    }

    private static void requireOpen(Caller caller, Article article) {
        caller.require(Role.EDITOR);
        if (!isOpen(article)) {
            throw new Rights(caller, article).wrongState("add recipients");
        }
    }

    private Uni<List<Recipient>> enrol(FiledArticle filed, Account editor, Roll roll) {
        return add(filed, editor, roll.added())
                .chain(added -> reopen(filed.article(), roll.reopened())
                        .map(reopened ->
                                roll.updatedBy(added).updatedBy(reopened).everyone()))
                .call(() -> note(
                        filed.article(),
                        editor,
                        roll.added().size() + roll.reopened().size()));
    }

    private Uni<List<Recipient>> add(FiledArticle filed, Account editor, List<Recipient> added) {
        RecipientEvents events = new RecipientEvents(filed.article(), clock.instant());
        return files.lockAllOf(filed.id())
                .chain(enclosed -> unusedCodes(added.size() * enclosed.size()).chain(codes -> {
                    Iterator<TraceCode> code = codes.iterator();
                    List<Copy> made = added.stream()
                            .flatMap(recipient -> enclosed.stream().map(file -> Copy.of(recipient, file, code.next())))
                            .toList();
                    return recipients
                            .addAll(added)
                            .chain(() -> copies.addAll(made))
                            .chain(() -> printRun.order(filed, enclosed, added, made))
                            .chain(() -> outbox.append(added.stream()
                                    .map(recipient -> events.added(recipient, editor))
                                    .toList()))
                            .chain(() -> printRun.settle(filed.article(), added, made));
                }));
    }

    private Uni<List<Recipient>> reopen(Article article, List<Recipient> reopened) {
        return recipients.updateAll(reopened).chain(() -> printRun.settle(article, reopened));
    }

    /** Among millions of 45-bit codes a clash is rare but not unheard of. */
    private Uni<List<TraceCode>> unusedCodes(int count) {
        List<TraceCode> codes = Stream.generate(() -> TraceCode.random(random))
                .distinct()
                .limit(count)
                .toList();
        return copies.withCodes(codes).chain(clashes -> clashes.isEmpty() ? Chains.just(codes) : unusedCodes(count));
    }

    private Uni<Void> note(Article article, Account editor, int count) {
        return count == 0
                ? Chains.done()
                : chronicle.note(
                        article,
                        "recipients-added",
                        Optional.of(editor.username()),
                        Map.of("count", Integer.toString(count)));
    }
}
