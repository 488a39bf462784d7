package dev.galley.articles.file.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkContext;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.StoredBytes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * Gives a user their own copy of a file. Nobody knows ahead who will read, so a copy is made when it is first asked for,
 * and then kept, so that its bytes stay the same for as long as the file's mark does.
 */
@Singleton
public class ProvideStaffCopy {
    private final StaffCopies copies;
    private final StaffCopyMaker maker;
    private final TraceCodeSource traceCodes;
    private final Transactions transactions;
    private final Clock clock;

    public ProvideStaffCopy(
            StaffCopies copies,
            StaffCopyMaker maker,
            TraceCodeSource traceCodes,
            Transactions transactions,
            Clock clock) {
        this.copies = copies;
        this.maker = maker;
        this.traceCodes = traceCodes;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Empty if no personal copy can be made, for good or at present. */
    Uni<Optional<StoredBytes>> bytesFor(
            Account reader, VersionedArticle versioned, ArticleFile file, Marking.Ready shared) {
        return copies.find(file.articleId(), file.id(), reader.username())
                .chain(found -> found.map(Unis::just).orElseGet(() -> reserve(reader.username(), file)))
                .chain(copy -> copy.needsMakingFor(shared, clock.instant())
                        ? make(new StaffCopyMaker.Order(
                                shared,
                                FileEvents.originalOf(file),
                                FileEvents.markOf(file, MarkContext.currentOf(versioned.article()), versioned),
                                reader,
                                copy))
                        : Unis.just(copy))
                .map(StaffCopy::bytes);
    }

    /** Has those of the file's copies made anew, under their own codes, when they are next asked for. */
    public Uni<Void> forget(UUID fileId, Predicate<Marking> lost) {
        return copies.of(fileId)
                .chain(all -> copies.updateAll(all.stream()
                        .filter(copy -> lost.test(copy.marking()))
                        .map(StaffCopy::withoutBytes)
                        .toList()));
    }

    /** Of two requests at once, both get the code that was stored first. */
    private Uni<StaffCopy> reserve(Username reader, ArticleFile file) {
        return transactions
                .atomically(() -> traceCodes
                        .unused(1)
                        .chain(codes ->
                                copies.addIfAbsent(StaffCopy.reserve(codes.get(0), reader, file, clock.instant())))
                        .chain(() -> copies.find(file.articleId(), file.id(), reader)))
                .map(Optional::orElseThrow);
    }

    /** No transaction is open while the other service works. */
    private Uni<StaffCopy> make(StaffCopyMaker.Order order) {
        return maker.make(order)
                .onFailure()
                .recoverWithItem(new Marking.Pending())
                .map(result -> order.copy().withResult(order.shared(), result, clock.instant()))
                .chain(made -> transactions.atomically(() -> storeUnlessReady(made)));
    }

    /** A request that got no answer must not undo the copy that another has made meanwhile. */
    private Uni<StaffCopy> storeUnlessReady(StaffCopy made) {
        return copies.find(made.articleId(), made.fileId(), made.reader())
                .map(Optional::orElseThrow)
                .chain(stored -> stored.markKey().equals(made.markKey())
                                && stored.bytes().isPresent()
                        ? Unis.just(stored)
                        : copies.updateAll(List.of(made)).replaceWith(made));
    }
}
