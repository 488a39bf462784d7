package dev.galley.articles.recipient.application;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ArticleChanges;
import dev.galley.articles.article.application.Chronicle;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Cleared;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.EmailAddress;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.Expiry;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds a list of recipients, whole or not at all. An address that is already there stays the recipient it was. */
@Singleton
public class AddRecipients {

    private final SecureRandom random = new SecureRandom();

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

    /** Gives one recipient for each different address, in the order of the list. */
    public Uni<Distribution<List<Recipient>>> to(
            Caller caller, ArticleId id, List<Addressee> list, Optional<Instant> expiresAt) {
        Map<EmailAddress, Addressee> wanted = new LinkedHashMap<>();
        list.forEach(addressee -> wanted.putIfAbsent(addressee.email(), addressee));
        return transactions.atomically(() -> changes.lock(caller, id).chain(filed -> {
            Account editor = caller.require(Role.EDITOR);
            Article article = filed.article();
            if (!(article instanceof Cleared) || article instanceof Retracted) {
                throw new Rights(caller, article).wrongState("add recipients");
            }
            limits.copiesPerRequest()
                    .check(
                            "The number of recipients times files",
                            (long) wanted.size()
                                    * article.manuscript().enclosures().size());
            Instant now = clock.instant();
            Expiry expiry =
                    expiresAt.map(time -> Expiry.chosen(time, now)).orElseGet(() -> term.usualFor(article, now));
            return recipients.current(id, wanted.keySet()).chain(known -> {
                Map<EmailAddress, Recipient> outcome = new HashMap<>();
                Consumer<List<Recipient>> collect = some -> some.forEach(
                        recipient -> outcome.put(recipient.addressee().email(), recipient));
                collect.accept(known);
                List<Recipient> added = wanted.values().stream()
                        .filter(addressee -> !outcome.containsKey(addressee.email()))
                        .map(addressee ->
                                Recipient.add(id, addressee, new Recipient.Admission(editor.username(), now), expiry))
                        .toList();
                List<Recipient> reopened = known.stream()
                        .filter(recipient -> recipient.standing().isLive() && !recipient.hasLink(now))
                        .map(recipient -> recipient.reopen(expiry))
                        .toList();
                return admit(filed, editor, added)
                        .invoke(collect)
                        .chain(() -> reopen(article, reopened))
                        .invoke(collect)
                        .call(() -> note(article, editor, added.size() + reopened.size()))
                        .map(done -> Distribution.of(
                                article,
                                wanted.keySet().stream()
                                        .map(email -> requireNonNull(outcome.get(email)))
                                        .toList()));
            });
        }));
    }

    private Uni<List<Recipient>> admit(FiledArticle filed, Account editor, List<Recipient> added) {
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
        return recipients
                .updateAll(reopened)
                .chain(() -> copies.of(reopened.stream().map(Recipient::id).toList()))
                .chain(theirs -> printRun.settle(article, reopened, theirs));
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
