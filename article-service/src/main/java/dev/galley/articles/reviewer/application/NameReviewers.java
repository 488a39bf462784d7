package dev.galley.articles.reviewer.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Replicas;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Lets an article's owner or an editor choose who reviews it, and by when. */
@Singleton
public class NameReviewers {
    private static final int MAX_NAMES = 100;

    private final ArticleWriter writer;
    private final Accounts accounts;
    private final Reminders reminders;
    private final Replicas replicas;
    private final Workflow workflow;
    private final Transactions transactions;
    private final Clock clock;

    public NameReviewers(
            ArticleWriter writer,
            Accounts accounts,
            Reminders reminders,
            Replicas replicas,
            Workflow workflow,
            Transactions transactions,
            Clock clock) {
        this.writer = writer;
        this.accounts = accounts;
        this.reminders = reminders;
        this.replicas = replicas;
        this.workflow = workflow;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Those who can be named: the reviewers who had no hand in the article. */
    public Uni<List<Username>> candidates(Caller caller, Article article) {
        new ArticleRights(caller, article).requireOwnerOrEditor();

        return accounts.actingAs(Role.REVIEWER)
                .map(all -> all.stream()
                        .filter(user -> !article.contributors().includeAnyAccountOf(user))
                        .map(Account::username)
                        .toList());
    }

    public Uni<VersionedArticle> name(Caller caller, ArticleId id, Precondition precondition, NamedReviewers wanted) {
        if (wanted.usernames().size() > MAX_NAMES) {
            throw Refusal.invalid("usernames", "must name at most " + MAX_NAMES + " reviewers");
        }
        return transactions.atomically(() -> writer.lock(caller, id).chain(before -> {
            Article article = before.article();
            ArticleRights rights = new ArticleRights(caller, article);
            rights.requireOwnerOrEditor();
            if (article.status().isPublic()) {
                throw rights.wrongState("name reviewers");
            }
            precondition.check(before);
            return candidates(caller, article)
                    .map(candidates -> checked(wanted, article, candidates))
                    .call(this::requireEveryReplicaToKnow)
                    .call(named -> moveReminder(article, named))
                    .chain(named -> writer.saveIfChanged(
                            Step.REVIEWERS_NAMED, before, article.withReviewers(named), caller, Optional.empty()));
        }));
    }

    /** Gives the names as their accounts spell them. */
    private NamedReviewers checked(NamedReviewers wanted, Article article, List<Username> candidates) {
        if (!wanted.due().equals(article.reviewers().due())
                && wanted.due().filter(due -> !due.isAfter(clock.instant())).isPresent()) {
            throw Refusal.invalid("due", "must be in the future");
        }
        List<Username> usernames = wanted.usernames().stream()
                .map(name ->
                        candidates.stream().filter(name::equals).findFirst().orElseThrow(() -> cannotReview(name)))
                .toList();
        if (!usernames.isEmpty() && !workflow.couldBeApproved(article, usernames)) {
            throw Refusal.invalid(
                    "usernames",
                    "must name enough reviewers for the " + workflow.approvalsNeeded()
                            + " approvals that an article needs");
        }
        return new NamedReviewers(usernames, wanted.due());
    }

    private static Refusal cannotReview(Username name) {
        return Refusal.invalid(
                "usernames",
                "cannot include " + name.value()
                        + ", who had a hand in the article or is not a reviewer with an open account");
    }

    private Uni<Void> requireEveryReplicaToKnow(NamedReviewers named) {
        return named.usernames().isEmpty()
                ? Unis.done()
                : replicas.requireNoneOfFirstRelease("name reviewers", "show the article to every reviewer");
    }

    private Uni<Void> moveReminder(Article article, NamedReviewers named) {
        if (named.due().equals(article.reviewers().due())) {
            return Unis.done();
        }
        return named.due().map(due -> reminders.set(article.id(), due)).orElseGet(() -> reminders.cancel(article.id()));
    }
}
