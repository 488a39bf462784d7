package dev.galley.articles.article.pages;

import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.input.domain.Keywords;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What lists and headings say of an article.
 *
 * @param date its publication date, if it has one
 */
public record ArticleSummary(
        UUID id,
        String status,
        String statusLabel,
        String title,
        String author,
        Instant updatedAt,
        @Nullable Instant date) {

    public static ArticleSummary of(VersionedArticle versioned) {
        Article article = versioned.article();
        return new ArticleSummary(
                article.id().value(),
                Keywords.of(article.status()),
                labelOf(article.status()),
                article.manuscript().title().value(),
                article.owner().value(),
                versioned.updatedAt(),
                article.details().publicationDate().orElse(null));
    }

    static String labelOf(Status status) {
        return switch (status) {
            case DRAFT -> "Draft";
            case REVIEW -> "In review";
            case REVIEWED -> "Approved";
            case SCHEDULED -> "Under embargo";
            case PUBLISHED -> "Published";
            case RETRACTED -> "Retracted";
        };
    }

    public static String pathOf(ArticleId id) {
        return "/articles/" + id.value();
    }

    public String path() {
        return pathOf(new ArticleId(id));
    }
}
