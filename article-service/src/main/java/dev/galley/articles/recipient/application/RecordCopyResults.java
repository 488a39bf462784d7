package dev.galley.articles.recipient.application;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.ObjectCleanup;
import dev.galley.articles.file.application.ReportMarkFailure;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Takes watermark-service's answer to an order of copies. A late or repeated answer changes nothing. */
@Singleton
public class RecordCopyResults {

    /** What became of one ordered copy. */
    public record Result(UUID recipientId, int edition, Marking marking) {}

    private final Articles articles;
    private final ArticleFiles files;
    private final Recipients recipients;
    private final PersonalCopies copies;
    private final OrderCopies orderCopies;
    private final ReportMarkFailure failures;
    private final ObjectCleanup cleanup;
    private final Transactions transactions;

    public RecordCopyResults(
            Articles articles,
            ArticleFiles files,
            Recipients recipients,
            PersonalCopies copies,
            OrderCopies orderCopies,
            ReportMarkFailure failures,
            ObjectCleanup cleanup,
            Transactions transactions) {
        this.articles = articles;
        this.files = files;
        this.recipients = recipients;
        this.copies = copies;
        this.orderCopies = orderCopies;
        this.failures = failures;
        this.cleanup = cleanup;
        this.transactions = transactions;
    }

    public Uni<Void> record(UUID fileId, List<Result> results) {
        Map<UUID, Result> byRecipient = results.stream()
                .collect(Collectors.toMap(Result::recipientId, result -> result, (first, repeat) -> first));
        return transactions.atomically(() -> recipients
                .findAll(byRecipient.keySet())
                .chain(found -> found.isEmpty()
                        ? Unis.just(Optional.<VersionedArticle>empty())
                        : articles.lock(found.get(0).articleId()))
                .chain(versioned -> copies.of(byRecipient.keySet())
                        .map(theirs -> theirs.stream()
                                .filter(copy -> copy.fileId().equals(fileId))
                                .toList())
                        .chain(ordered -> apply(versioned, byRecipient, ordered))));
    }

    private Uni<Void> apply(
            Optional<VersionedArticle> versioned, Map<UUID, Result> results, List<PersonalCopy> ordered) {

        List<PersonalCopy> answered = new ArrayList<>();
        List<String> outdated = new ArrayList<>();
        List<String> erased = new ArrayList<>();
        for (PersonalCopy copy : ordered) {
            Result result = requireNonNull(results.get(copy.recipientId()));
            if (copy.awaits(result.edition())) {
                answered.add(copy.withResult(result.marking()));
            } else if (result.edition() < copy.edition()) {
                outdated.addAll(result.marking().keys());
            } else if (copy.isErased()) {
                PersonalCopy.personalKeyOf(result.marking()).ifPresent(erased::add);
            }
        }
        return cleanup.discardUnused(outdated, List.of())
                .chain(() -> cleanup.discardAtOnce(erased))
                .chain(() -> answered.isEmpty()
                        ? Unis.done()
                        : save(versioned.orElseThrow().article(), answered, results.keySet()));
    }

    private Uni<Void> save(Article article, List<PersonalCopy> answered, Set<UUID> recipientIds) {
        return copies.updateAll(answered)
                .chain(() -> recipients.findAll(recipientIds))
                .chain(holders -> orderCopies.updateStatuses(article, holders))
                .chain(holders -> report(answered.get(0), holders));
    }

    /** An order fails as a whole, so one copy speaks for it. Each list that an editor sent is reported once. */
    private Uni<Void> report(PersonalCopy copy, List<Recipient> holders) {
        if (!(copy.marking() instanceof Marking.Failed failure)) {
            return Unis.done();
        }
        return Unis.forEachInOrder(
                holders.stream().map(Recipient::addition).distinct().toList(),
                addition -> files.lock(copy.fileId())
                        .chain(file -> failures.report(
                                Set.of(addition.editor()),
                                file.orElseThrow(),
                                failure,
                                "edition " + copy.edition() + " of " + addition.time())));
    }
}
