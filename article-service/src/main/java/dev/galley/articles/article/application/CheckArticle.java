package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Check;
import dev.galley.articles.article.domain.Checks;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Asks each {@link ArticleChecker}, for those who work on the article. */
@Singleton
public class CheckArticle {
    private final ReadArticles readArticles;
    private final List<ArticleChecker> checkers;

    public CheckArticle(ReadArticles readArticles, @All List<ArticleChecker> checkers) {
        this.readArticles = readArticles;
        this.checkers = checkers;
    }

    public Uni<Checks> check(Caller caller, ArticleId id) {
        return readArticles.get(caller, id).chain(versioned -> check(caller, versioned.article()));
    }

    public Uni<Checks> check(Caller caller, Article article) {
        new ArticleRights(caller, article).requireEditorialAccess();
        return Multi.createFrom()
                .iterable(checkers)
                .onItem()
                .transformToUniAndConcatenate(checker -> checker.check(article))
                .onItem()
                .<Check>disjoint()
                .collect()
                .asList()
                .map(Checks::new);
    }
}
