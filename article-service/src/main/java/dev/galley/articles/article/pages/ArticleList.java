package dev.galley.articles.article.pages;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The articles of one status on the board, or of a search. {@code more} is the address of the rest. */
public record ArticleList(
        String name,
        List<ArticleSummary> articles,
        @Nullable String more) {}
