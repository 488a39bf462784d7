package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import java.util.Optional;

/**
 * Which articles a list holds. It never holds one that its viewer may not see.
 *
 * @param words a search of title and content
 */
public record ArticleFilter(Caller viewer, Optional<Status> status, Optional<Username> author, Optional<String> words) {

    public static ArticleFilter allSeenBy(Caller viewer) {
        return new ArticleFilter(viewer, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** All but the search, which is the store's to judge. */
    public boolean matches(Article article) {
        return new ArticleRights(viewer, article).maySee()
                && status.map(article.status()::equals).orElse(true)
                && author.map(article.owner()::equals).orElse(true);
    }

    public ArticleFilter withStatus(Status state) {
        return new ArticleFilter(viewer, Optional.of(state), author, words);
    }

    public ArticleFilter withAuthor(Username owner) {
        return new ArticleFilter(viewer, status, Optional.of(owner), words);
    }
}
