package dev.galley.articles.importexport.http;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.http.PersonView;
import dev.galley.articles.importexport.application.ExportArticles;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An article in an export. It has the fields of its state and no others. */
public record ExportedArticle(
        UUID id,
        String title,
        PersonView author,
        String content,
        String status,
        @Nullable PersonView reviewer,
        @Nullable Instant publicationDate) {

    static List<ExportedArticle> allIn(ExportArticles.Batch batch) {
        return batch.articles().stream()
                .map(versioned -> of(versioned.article(), batch.addresses()))
                .toList();
    }

    private static ExportedArticle of(Article article, Map<Username, EmailAddress> addresses) {

        return new ExportedArticle(
                article.id().value(),
                article.manuscript().title().value(),
                PersonView.of(article.owner(), addresses),
                article.manuscript().content().value(),
                Keywords.of(article.status()),
                PersonView.reviewerOf(article, addresses),
                article.details().publicationDate().orElse(null));
    }
}
