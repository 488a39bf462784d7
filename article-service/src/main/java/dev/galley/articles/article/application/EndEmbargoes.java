package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Publishes what is due. Every replica tries; the one that gets an article's lock first finds it still scheduled. */
@Singleton
public class EndEmbargoes {

    private final Articles articles;
    private final ArticleWriter writer;
    private final Transactions transactions;
    private final Clock clock;

    public EndEmbargoes(Articles articles, ArticleWriter writer, Transactions transactions, Clock clock) {
        this.articles = articles;
        this.writer = writer;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Those that nobody is working on go first, so that waiting for one article's lock delays no other. */
    public Uni<Void> publishDue() {
        return publishEach(articles::lockIfFree).eventually(() -> publishEach(articles::lock));
    }

    /** An article that fails does not keep those behind it waiting. */
    private Uni<Void> publishEach(Function<ArticleId, Uni<Optional<VersionedArticle>>> lock) {
        return articles.freeToEndAt(clock.instant())
                .onItem()
                .transformToMulti(due -> Multi.createFrom().iterable(due))
                .onItem()
                .transformToUni(id -> publishIfDue(() -> lock.apply(id)))
                .collectFailures()
                .concatenate()
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Void> publishIfDue(Supplier<Uni<Optional<VersionedArticle>>> lock) {
        return transactions.atomically(() -> lock.get().chain(found -> {
            Optional<Published> due = found.flatMap(
                            versioned -> versioned.article().afterEmbargo())
                    .filter(published -> !published.publicationDate().isAfter(clock.instant()));
            return due.map(published -> writer.save(
                                    Step.PUBLISHED, found.orElseThrow(), published, Caller.PUBLIC, Optional.empty())
                            .replaceWithVoid())
                    .orElseGet(Unis::done);
        }));
    }
}
