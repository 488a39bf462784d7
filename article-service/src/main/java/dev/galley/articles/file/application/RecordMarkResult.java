package dev.galley.articles.file.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkResult;
import dev.galley.articles.file.domain.Marking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Takes watermark-service's answer to a request for a mark. */
@Singleton
public class RecordMarkResult {

    private final ArticleFiles files;
    private final ReportMarkFailure failures;
    private final ObjectCleanup cleanup;
    private final Transactions transactions;

    public RecordMarkResult(
            ArticleFiles files, ReportMarkFailure failures, ObjectCleanup cleanup, Transactions transactions) {
        this.files = files;
        this.failures = failures;
        this.cleanup = cleanup;
        this.transactions = transactions;
    }

    public Uni<Void> record(UUID fileId, MarkResult result) {
        return transactions.atomically(() -> files.lock(fileId).chain(found -> {
            Optional<ArticleFile> answered = found.map(file -> file.withResult(result));
            List<String> inUse = answered.map(ArticleFile::markKeys).orElse(List.of());
            return cleanup.discardUnused(result.marking().keys(), inUse)
                    .chain(() -> answered.equals(found)
                            ? Unis.done()
                            : save(found.orElseThrow(), answered.orElseThrow(), result));
        }));
    }

    /** The failure of a mark that is no longer awaited is left for the newer mark to report. */
    private Uni<Void> save(ArticleFile before, ArticleFile after, MarkResult result) {
        return files.update(after)
                .chain(() -> before.awaits(result.request()) && result.marking() instanceof Marking.Failed failed
                        ? failures.report(Set.of(after.uploader()), after, failed, "mark")
                        : Unis.done());
    }
}
