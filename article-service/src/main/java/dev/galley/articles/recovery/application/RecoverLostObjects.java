package dev.galley.articles.recovery.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.application.FileStore;
import dev.galley.articles.file.application.ProvideStaffCopy;
import dev.galley.articles.file.application.UpdateFilesOnChange;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.recipient.application.ReorderCopies;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * Asks again for every mark and copy that is awaited or gone. The database, the bucket and the topics are never backed
 * up at one moment: a restored database may wait for answers that were given long ago, and name objects that were
 * deleted since. Nothing is deleted here, so it is safe to run at any time, and more than once. It also has the
 * marks of the first release made anew, once.
 */
@Singleton
public class RecoverLostObjects {
    /** A file that needed attention. Nothing is asked for while its original is missing. */
    public record Finding(
            UUID articleId,
            UUID fileId,
            String name,
            boolean originalMissing,
            int marksRequested,
            int copiesRequested) {
        /** Whether the file needed attention. The released OpenAPI document lists this name as a field, so it stays. */
        boolean isNews() {
            return originalMissing || marksRequested > 0 || copiesRequested > 0;
        }
    }

    private final FileStore store;
    private final Articles articles;
    private final ArticleFiles files;
    private final UpdateFilesOnChange marks;
    private final ReorderCopies reorderCopies;
    private final Transactions transactions;
    private final ProvideStaffCopy staffCopies;

    public RecoverLostObjects(
            FileStore store,
            Articles articles,
            ArticleFiles files,
            UpdateFilesOnChange marks,
            ReorderCopies reorderCopies,
            Transactions transactions,
            ProvideStaffCopy staffCopies) {

        this.store = store;
        this.articles = articles;
        this.files = files;
        this.marks = marks;
        this.reorderCopies = reorderCopies;
        this.transactions = transactions;
        this.staffCopies = staffCopies;
    }

    /** Looks at one page of the articles that have files. */
    public Uni<Page<Finding>> recoverPage(Caller caller, PageRequest request) {
        caller.require(Role.ADMIN);
        List<Finding> findings = new ArrayList<>();
        return files.articlesWithFiles(request)
                .call(page -> Unis.forEachInOrder(page.items(), id -> recover(id, findings)))
                .map(page ->
                        new Page<>(findings.stream().filter(Finding::isNews).toList(), page.next()));
    }

    private Uni<Void> recover(ArticleId id, List<Finding> findings) {
        return transactions.atomically(() -> articles.lock(id)
                .chain(found -> files.lockAllOf(id)
                        .chain(articleFiles -> Unis.forEachInOrder(
                                articleFiles,
                                file -> recover(found.orElseThrow(), file).invoke(findings::add)))));
    }

    private Uni<Set<String>> storedKeysOf(Original original) {
        return Multi.createFrom()
                .iterable(original.prefixes())
                .onItem()
                .transformToMultiAndConcatenate(store::keysUnder)
                .collect()
                .asSet();
    }

    private Uni<Finding> recover(VersionedArticle versioned, ArticleFile file) {
        UUID article = versioned.id().value();
        String name = file.original().name().value();
        return storedKeysOf(file.original()).chain(present -> {
            if (!present.contains(file.original().key())) {
                return Unis.just(new Finding(article, file.id(), name, true, 0, 0));
            }
            Predicate<Marking> lost =
                    marking -> marking instanceof Marking.Pending || !present.containsAll(marking.keys());
            return marks.requestAgain(versioned, file, lost.or(marking -> file.isUninspected()))
                    .call(() -> staffCopies.forget(file.id(), lost))
                    .chain(asked -> reorderCopies
                            .reorder(versioned, file.id(), lost)
                            .map(ordered -> new Finding(article, file.id(), name, false, asked, ordered)));
        });
    }
}
