package dev.galley.articles.reviewer.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.ArticleChecker;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Check;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.async.application.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Notices when the named reviewers can no longer complete a review, as after one has left or has edited the draft. */
@Singleton
public class CheckReviewers implements ArticleChecker {
    private final Accounts accounts;
    private final Workflow workflow;

    public CheckReviewers(Accounts accounts, Workflow workflow) {
        this.accounts = accounts;
        this.workflow = workflow;
    }

    @Override
    public Uni<List<Check>> check(Article article) {
        List<Username> named = article.reviewers().usernames();
        if (named.isEmpty() || article.details().reviewer().isPresent()) {
            return Unis.just(List.of());
        }
        return accounts.findAll(Set.copyOf(named))
                .map(users -> users.stream()
                        .filter(user -> user.actsAs(Role.REVIEWER)
                                && !article.contributors().includeAnyAccountOf(user))
                        .map(Account::username)
                        .toList())
                .map(able -> workflow.couldBeApproved(article, able)
                        ? List.of()
                        : List.of(new Check(
                                "too-few-reviewers",
                                Check.Severity.ERROR,
                                Optional.empty(),
                                "Too few of the named reviewers can still approve the article. Its author or an editor can name others.",
                                Optional.empty())));
    }
}
