package dev.galley.articles.reader.domain;

import dev.galley.articles.article.domain.ArticleId;
import java.time.LocalDate;

/**
 * One reader on one day.
 *
 * @param reader a keyed hash that differs from article to article, so it neither names a reader nor follows them around
 */
public record Visit(ArticleId article, LocalDate day, long reader) {}
