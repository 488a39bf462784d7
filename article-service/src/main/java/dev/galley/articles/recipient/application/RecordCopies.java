package dev.galley.articles.recipient.application;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.Cleanup;
import dev.galley.articles.file.application.ReportRefusal;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.domain.Copy;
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
public class RecordCopies {

    /** What became of one ordered copy. */
    public record Result(UUID recipientId, int edition, Marking marking) {}

    private final Articles articles;
    private final ArticleFiles files;
    private final Recipients recipients;
    private final Copies copies;
    private final PrintRun printRun;
    private final ReportRefusal refusals;
    private final Cleanup cleanup;
    private final Transactions transactions;

    public RecordCopies(
            Articles articles,
            ArticleFiles files,
            Recipients recipients,
            Copies copies,
            PrintRun printRun,
            ReportRefusal refusals,
            Cleanup cleanup,
            Transactions transactions) {
        this.articles = articles;
        this.files = files;
        this.recipients = recipients;
        this.copies = copies;
        this.printRun = printRun;
        this.refusals = refusals;
        this.cleanup = cleanup;
        this.transactions = transactions;
    }

    public Uni<Void> of(UUID fileId, List<Result> results) {
        Map<UUID, Result> byRecipient = results.stream()
                .collect(Collectors.toMap(Result::recipientId, result -> result, (first, repeat) -> first));
        return transactions.atomically(() -> recipients
                .findAll(byRecipient.keySet())
                .chain(found -> found.isEmpty()
                        ? Chains.just(Optional.<FiledArticle>empty())
                        : articles.lock(found.get(0).articleId()))
                .chain(filed -> copies.of(byRecipient.keySet())
                        .map(theirs -> theirs.stream()
                                .filter(copy -> copy.fileId().equals(fileId))
                                .toList())
                        .chain(ordered -> take(filed, byRecipient, ordered))));
    }

    private Uni<Void> take(Optional<FiledArticle> filed, Map<UUID, Result> results, List<Copy> ordered) {

        List<Copy> answered = new ArrayList<>();
        List<String> outdated = new ArrayList<>();
        for (Copy copy : ordered) {
            Result result = requireNonNull(results.get(copy.recipientId()));
            if (copy.awaits(result.edition())) {
                answered.add(copy.answered(result.marking()));
            } else if (result.edition() < copy.edition()) {
                outdated.addAll(result.marking().keys());
            }
        }
        return cleanup.supersede(outdated, List.of())
                .chain(() -> answered.isEmpty()
                        ? Chains.done()
                        : copies.updateAll(answered)
                                .chain(() -> recipients.findAll(results.keySet()))
                                .chain(readers ->
                                        printRun.settle(filed.orElseThrow().article(), readers))
                                .chain(settled -> report(answered.get(0), settled)));
    }

    /** An order fails as a whole, so one copy speaks for it. Each list that an editor sent is reported once. */
    private Uni<Void> report(Copy copy, List<Recipient> settled) {
        if (!(copy.marking() instanceof Marking.Failed failure)) {
            return Chains.done();
        }
        return Chains.inTurn(
                settled.stream().map(Recipient::admission).distinct().toList(),
                admission -> files.lock(copy.fileId())
                        .chain(file -> refusals.to(
                                Set.of(admission.editor()),
                                file.orElseThrow(),
                                failure,
                                "edition " + copy.edition() + " of " + admission.time())));
    }
}
