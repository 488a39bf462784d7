package dev.galley.articles.file.application;

import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Takes watermark-service's answer to a request for a mark. */
@Singleton
public class RecordMark {

    private final ArticleFiles files;
    private final ReportRefusal refusals;
    private final Cleanup cleanup;
    private final Transactions transactions;

    public RecordMark(ArticleFiles files, ReportRefusal refusals, Cleanup cleanup, Transactions transactions) {
        this.files = files;
        this.refusals = refusals;
        this.cleanup = cleanup;
        this.transactions = transactions;
    }

    public Uni<Void> of(UUID fileId, long request, Marking result) {
        return transactions.atomically(() -> files.lock(fileId).chain(found -> {
            Optional<ArticleFile> answered = found.map(file -> file.answered(request, result));
            List<String> inUse = answered.map(ArticleFile::markKeys).orElse(List.of());
            return cleanup.supersede(result.keys(), inUse)
                    .chain(() -> answered.equals(found) ? Chains.done() : save(answered.orElseThrow(), result));
        }));
    }

    private Uni<Void> save(ArticleFile file, Marking result) {
        return files.update(file)
                .chain(() -> result instanceof Marking.Failed failed
                        ? refusals.to(Set.of(file.uploader()), file, failed, "mark")
                        : Chains.done());
    }
}
