package dev.galley.articles.article.application;

import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Publishes what is due. Every replica tries; the one that gets an article's lock first finds it still scheduled. */
@Singleton
public class EndEmbargoes {

    private final Articles articles;
    private final ArticleChanges changes;
    private final Transactions transactions;
    private final Clock clock;

    public EndEmbargoes(Articles articles, ArticleChanges changes, Transactions transactions, Clock clock) {
        this.articles = articles;
        this.changes = changes;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Those that nobody is working on go first, so that waiting for one article's lock delays no other. */
    public Uni<Void> thatAreDue() {
        return releaseDue(articles::lockIfFree).eventually(() -> releaseDue(articles::lock));
    }

    /** An article that fails does not keep those behind it waiting. */
    private Uni<Void> releaseDue(Function<ArticleId, Uni<Optional<FiledArticle>>> lock) {
        return articles.freeToEndAt(clock.instant())
                .onItem()
                .transformToMulti(due -> Multi.createFrom().iterable(due))
                .onItem()
                .transformToUni(id -> release(() -> lock.apply(id)))
                .collectFailures()
                .concatenate()
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Void> release(Supplier<Uni<Optional<FiledArticle>>> lock) {
        return transactions.atomically(() -> lock.get().chain(found -> {
            Instant now = clock.instant();
            if (found.isPresent() && found.get().article() instanceof Scheduled scheduled && scheduled.isDue(now)) {
                return changes.commit(
                                Step.PUBLISHED, found.get(), scheduled.publish(now), Optional.empty(), Optional.empty())
                        .replaceWithVoid();
            }
            return Chains.done();
        }));
    }
}
