package dev.galley.articles.reviewer.pages;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.pages.ArticleSummary;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who reviews an article, on its page.
 *
 * @param choices empty for a user who may not choose
 */
public record ReviewerPanel(
        String path, List<String> named, @Nullable Instant due, List<Choice> choices) {

    /** A reviewer who is named, or can be. */
    public record Choice(String username, boolean named) {}

    public static ReviewerPanel of(Article article, List<Username> candidates) {
        NamedReviewers reviewers = article.reviewers();
        return new ReviewerPanel(
                ArticleSummary.pathOf(article.id()) + "/reviewers",
                reviewers.usernames().stream().map(Username::value).toList(),
                reviewers.due().orElse(null),
                Stream.concat(reviewers.usernames().stream().filter(name -> !candidates.isEmpty()), candidates.stream())
                        .distinct()
                        .map(name ->
                                new Choice(name.value(), reviewers.usernames().contains(name)))
                        .toList());
    }
}
