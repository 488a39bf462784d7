package dev.galley.articles.published.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Title;
import java.time.Instant;

/** A published article, with the first words of its content. */
public record Excerpt(ArticleId id, Title title, Username author, Instant publicationDate, String opening) {}
