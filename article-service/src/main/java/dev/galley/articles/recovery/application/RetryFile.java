package dev.galley.articles.recovery.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.FileWithArticle;
import dev.galley.articles.file.application.ProvideStaffCopy;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.application.UpdateFilesOnChange;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.recipient.application.ReorderCopies;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Predicate;

/** Asks again for a file's marks and copies that failed, as after a limit was raised or its original put back. */
@Singleton
public class RetryFile {
    private final ReadFiles readFiles;
    private final ArticleWriter writer;
    private final ArticleFiles files;
    private final UpdateFilesOnChange marks;
    private final ReorderCopies reorderCopies;
    private final Transactions transactions;
    private final ProvideStaffCopy staffCopies;

    public RetryFile(
            ReadFiles readFiles,
            ArticleWriter writer,
            ArticleFiles files,
            UpdateFilesOnChange marks,
            ReorderCopies reorderCopies,
            Transactions transactions,
            ProvideStaffCopy staffCopies) {
        this.readFiles = readFiles;
        this.writer = writer;
        this.files = files;
        this.marks = marks;
        this.reorderCopies = reorderCopies;
        this.transactions = transactions;
        this.staffCopies = staffCopies;
    }

    public Uni<FileWithArticle> retryFailed(Caller caller, UUID fileId) {
        return transactions.atomically(() -> readFiles
                .get(caller, fileId)
                .invoke(() -> caller.require(Role.EDITOR))
                .chain(seen -> writer.lock(seen.article().id()))
                .chain(versioned -> retry(versioned, fileId))
                .chain(() -> readFiles.get(caller, fileId)));
    }

    private Uni<Integer> retry(VersionedArticle versioned, UUID fileId) {
        Predicate<Marking> failed = Marking.Failed.class::isInstance;
        return files.lockIn(versioned.id(), fileId)
                .chain(file -> marks.requestAgain(versioned, file, failed))
                .chain(() -> staffCopies.forget(fileId, failed))
                .chain(() -> reorderCopies.reorder(versioned, fileId, failed));
    }
}
