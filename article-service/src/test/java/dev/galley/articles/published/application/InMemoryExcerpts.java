package dev.galley.articles.published.application;

import dev.galley.articles.article.application.InMemoryArticles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.published.domain.Excerpt;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.List;

public final class InMemoryExcerpts implements Excerpts {

    private static final int OPENING_LENGTH = 500;

    private final InMemoryArticles articles;

    public InMemoryExcerpts(InMemoryArticles articles) {
        this.articles = articles;
    }

    @Override
    public Uni<List<Excerpt>> latest(int count) {
        return articles.table()
                .newestFirst(
                        versioned -> versioned.article().status() == Status.PUBLISHED,
                        PageRequest.first(Integer.MAX_VALUE))
                .map(page -> page.items().stream()
                        .map(versioned -> excerptOf(versioned.article()))
                        .sorted(Comparator.comparing(Excerpt::publicationDate).reversed())
                        .limit(count)
                        .toList());
    }

    private static Excerpt excerptOf(Article article) {
        int[] opening = article.manuscript()
                .content()
                .value()
                .codePoints()
                .limit(OPENING_LENGTH)
                .toArray();
        return new Excerpt(
                article.id(),
                article.manuscript().title(),
                article.owner(),
                article.details().publicationDate().orElseThrow(),
                new String(opening, 0, opening.length));
    }
}
