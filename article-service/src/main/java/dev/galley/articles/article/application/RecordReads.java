package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts a user on record before they are shown the text of an article that is not public. Whatever shows such a text
 * calls this first, and shows nothing if it fails. A draft counts too, since its text may be the one that is approved.
 */
@Singleton
public class RecordReads {
    private final EarlyReads reads;
    private final Transactions transactions;
    private final Clock clock;

    public RecordReads(EarlyReads reads, Transactions transactions, Clock clock) {
        this.reads = reads;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Void> record(Caller caller, Article article) {
        return record(caller, Stream.of(article));
    }

    public Uni<Void> record(Caller caller, List<VersionedArticle> shown) {
        return record(caller, shown.stream().map(VersionedArticle::article));
    }

    private Uni<Void> record(Caller caller, Stream<Article> shown) {
        List<ArticleId> early = shown.filter(
                        article -> !article.status().isPublic() && !isInHistory(caller.username(), article))
                .map(Article::id)
                .toList();
        return early.isEmpty()
                ? Unis.done()
                : transactions.atomically(() -> reads.addAll(early, caller.username(), clock.instant()));
    }

    /** The history has an earlier time for these, so their steps are spared a write. */
    private static boolean isInHistory(Username user, Article article) {
        return article.owner().equals(user) || article.details().isApprovedBy(user);
    }
}
