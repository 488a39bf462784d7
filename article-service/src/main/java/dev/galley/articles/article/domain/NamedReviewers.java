package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Who is to review an article, and by when. Other reviewers do not learn of it. Without names, every reviewer may.
 *
 * @param usernames in the order in which they were named
 */
public record NamedReviewers(List<Username> usernames, Optional<Instant> due) {
    public static final NamedReviewers NONE = new NamedReviewers(List.of(), Optional.empty());

    public NamedReviewers {
        usernames = usernames.stream().distinct().toList();
    }

    public boolean admit(Username reviewer) {
        return usernames.isEmpty() || usernames.contains(reviewer);
    }
}
