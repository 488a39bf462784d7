package dev.galley.articles.article.pages;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One list of articles on the board. {@code more} is the address of the rest. */
public record ArticleList(
        String name,
        List<ArticleSummary> articles,
        @Nullable String more) {}
