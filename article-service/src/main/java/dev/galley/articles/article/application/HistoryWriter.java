package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleId;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.Set;

/** Writes an article's history. The caller holds the article's lock. */
public interface HistoryWriter {

    /** Gives the hash of the new entry. */
    Uni<String> recordChange(ArticleChange change);

    /** For what is done with an article and does not change it, such as a download. The public is no actor. */
    Uni<Void> recordAction(Article article, String action, Caller actor, Map<String, String> details);

    /** Whether the newest entry has this actor and these details. */
    Uni<Boolean> endsWith(ArticleId id, Caller actor, Map<String, String> details);

    /** Everyone who took a step with the article or commented on it. */
    Uni<Set<Username>> participants(ArticleId id);

    /** Everyone who has set or moved the article's embargo since it was last approved. */
    Uni<Set<Username>> schedulers(ArticleId id);
}
