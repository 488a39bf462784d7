package dev.galley.articles.recovery.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ArticleChanges;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.AttachedFile;
import dev.galley.articles.file.application.KeepFilesInStep;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.application.Reprint;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Predicate;

/** Asks again for a file's marks and copies that failed, as after a limit was raised or its original put back. */
@Singleton
public class RetryFile {
    private final ReadFiles reading;
    private final ArticleChanges changes;
    private final ArticleFiles files;
    private final KeepFilesInStep marks;
    private final Reprint reprint;
    private final Transactions transactions;

    public RetryFile(
            ReadFiles reading,
            ArticleChanges changes,
            ArticleFiles files,
            KeepFilesInStep marks,
            Reprint reprint,
            Transactions transactions) {
        this.reading = reading;
        this.changes = changes;
        this.files = files;
        this.marks = marks;
        this.reprint = reprint;
        this.transactions = transactions;
    }

    public Uni<AttachedFile> whatFailed(Caller caller, UUID fileId) {
        return transactions.atomically(() -> reading.get(caller, fileId)
                .invoke(() -> caller.require(Role.EDITOR))
                .chain(seen -> changes.lock(seen.article().id()))
                .chain(filed -> retry(filed, fileId))
                .chain(() -> reading.get(caller, fileId)));
    }

    private Uni<Integer> retry(FiledArticle filed, UUID fileId) {
        Predicate<Marking> failed = Marking.Failed.class::isInstance;
        return files.lockIn(filed.id(), fileId)
                .chain(file -> marks.remake(filed, file, failed))
                .chain(() -> reprint.copies(filed, fileId, failed));
    }
}
