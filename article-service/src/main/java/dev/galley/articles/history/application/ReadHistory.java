package dev.galley.articles.history.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.history.Entry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Shows a history to those who work on the article; that of a deleted draft, to editors. */
@Singleton
public class ReadHistory {

    private final Histories histories;
    private final ReadArticles readArticles;

    public ReadHistory(Histories histories, ReadArticles readArticles) {
        this.histories = histories;
        this.readArticles = readArticles;
    }

    /** The newest entry. Reading stops there, so that what is exported is one whole chain. */
    public Uni<Entry> head(Caller caller, ArticleId id) {
        Uni<Void> allowed = caller.actsAs(Role.EDITOR)
                ? Unis.done()
                : readArticles.getWithEditorialAccess(caller, id).replaceWithVoid();
        return allowed.chain(() -> histories.latest(id))
                .map(latest -> latest.orElseThrow(() -> Refusal.notFound("article")));
    }

    public Uni<Page<Entry>> upTo(ArticleId id, Entry head, PageRequest request) {
        return histories.list(id, head.sequence(), request);
    }
}
