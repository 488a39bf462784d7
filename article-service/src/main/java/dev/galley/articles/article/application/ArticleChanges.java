package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Change;
import dev.galley.articles.article.domain.Comment;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Refusal;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The one way in which an article changes: row, history, event and followers, all in the caller's transaction. */
@Singleton
public class ArticleChanges {

    private final Articles articles;
    private final Chronicle chronicle;
    private final Announcements announcements;
    private final List<ChangeFollower> followers;
    private final Clock clock;

    public ArticleChanges(
            Articles articles,
            Chronicle chronicle,
            Announcements announcements,
            @All List<ChangeFollower> followers,
            Clock clock) {
        this.articles = articles;
        this.chronicle = chronicle;
        this.announcements = announcements;
        this.followers = followers;
        this.clock = clock;
    }

    /** Locks an article whether or not the caller may see it; {@link Rights} decides that. */
    public Uni<FiledArticle> lock(ArticleId id) {
        return articles.lock(id).map(found -> found.orElseThrow(() -> Refusal.notFound("article")));
    }

    /** Locks an article that the caller may see. */
    public Uni<FiledArticle> lock(Caller caller, ArticleId id) {
        return articles.lock(id).map(found -> ReadArticles.seenBy(caller, found));
    }

    Uni<FiledArticle> begin(Draft draft, Account author) {
        Instant now = clock.instant();
        FiledArticle filed = FiledArticle.first(draft, now);
        return articles.add(filed)
                .chain(() ->
                        spread(new Change(Step.DRAFTED, draft, filed, Optional.of(author), Optional.empty(), now)));
    }

    /** Records a step, unless it leaves the article as it was. */
    public Uni<FiledArticle> apply(
            Step step, FiledArticle before, Article after, Account actor, Optional<Comment> comment) {
        return after.equals(before.article())
                ? Chains.just(before)
                : commit(step, before, after, Optional.of(actor), comment);
    }

    public Uni<FiledArticle> edit(FiledArticle before, Draft draft, Account editor, Manuscript edited) {
        return apply(Step.EDITED, before, draft.edit(editor.username(), edited), editor, Optional.empty());
    }

    /** Records a step in any case. */
    public Uni<FiledArticle> commit(
            Step step, FiledArticle before, Article after, Optional<Account> actor, Optional<Comment> comment) {
        Instant now = clock.instant();
        Change change = new Change(step, before.article(), before.next(after, now), actor, comment, now);
        return articles.update(change).chain(() -> spread(change));
    }

    private Uni<FiledArticle> spread(Change change) {
        return chronicle
                .enter(change)
                .chain(head -> announcements.announce(change, head))
                .chain(() -> Chains.inTurn(followers, follower -> follower.follow(change)))
                .replaceWith(change.filed());
    }
}
