package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The one way in which an article changes. It writes the row, the history entry and the event, and calls each {@link
 * ArticleChangeHandler}, all in the caller's transaction.
 */
@Singleton
public class ArticleWriter {

    private final Articles articles;
    private final HistoryWriter history;
    private final ArticleEventWriter events;
    private final List<ArticleChangeHandler> handlers;
    private final Clock clock;

    public ArticleWriter(
            Articles articles,
            HistoryWriter history,
            ArticleEventWriter events,
            @All List<ArticleChangeHandler> handlers,
            Clock clock) {
        this.articles = articles;
        this.history = history;
        this.events = events;
        this.handlers = handlers;
        this.clock = clock;
    }

    /** Locks an article whether or not the caller may see it; {@link ArticleRights} decides that. */
    public Uni<VersionedArticle> lock(ArticleId id) {
        return articles.lock(id).map(found -> found.orElseThrow(() -> Refusal.notFound("article")));
    }

    /** Locks an article that the caller may see. */
    public Uni<VersionedArticle> lock(Caller caller, ArticleId id) {
        return articles.lock(id).map(found -> ReadArticles.requireVisible(caller, found));
    }

    Uni<VersionedArticle> create(Draft draft, Caller author) {
        Instant now = clock.instant();
        VersionedArticle versioned = VersionedArticle.first(draft, now);
        return articles.add(versioned)
                .chain(() -> recordAndNotify(
                        new ArticleChange(Step.DRAFTED, draft, versioned, author, Optional.empty(), now)));
    }

    /** Records a step, unless it leaves the article as it was. */
    public Uni<VersionedArticle> saveIfChanged(
            Step step, VersionedArticle before, Article after, Caller actor, Optional<CommentText> comment) {
        return after.equals(before.article()) ? Unis.just(before) : save(step, before, after, actor, comment);
    }

    public Uni<VersionedArticle> edit(VersionedArticle before, Draft draft, Caller editor, Manuscript edited) {
        return saveIfChanged(Step.EDITED, before, draft.edit(editor.username(), edited), editor, Optional.empty());
    }

    /** Records a step in any case. */
    public Uni<VersionedArticle> save(
            Step step, VersionedArticle before, Article after, Caller actor, Optional<CommentText> comment) {
        Instant now = clock.instant();
        ArticleChange change = new ArticleChange(step, before.article(), before.next(after, now), actor, comment, now);
        return articles.update(change).chain(() -> recordAndNotify(change));
    }

    private Uni<VersionedArticle> recordAndNotify(ArticleChange change) {
        return history.recordChange(change)
                .chain(head -> events.write(change, head))
                .chain(() -> Unis.forEachInOrder(handlers, handler -> handler.handle(change)))
                .replaceWith(change.versioned());
    }
}
