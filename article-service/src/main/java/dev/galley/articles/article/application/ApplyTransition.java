package dev.galley.articles.article.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ApprovalRule;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Takes an article from one state to the next. The lock makes simultaneous requests one transition and its repeats. */
@Singleton
public class ApplyTransition {

    private final Workflow workflow;
    private final ArticleWriter writer;
    private final Accounts accounts;
    private final Transactions transactions;
    private final Clock clock;
    private final CheckArticle checkArticle;

    public ApplyTransition(
            Workflow workflow,
            ArticleWriter writer,
            Accounts accounts,
            Transactions transactions,
            Clock clock,
            CheckArticle checkArticle) {
        this.workflow = workflow;
        this.writer = writer;
        this.accounts = accounts;
        this.transactions = transactions;
        this.clock = clock;
        this.checkArticle = checkArticle;
    }

    public Uni<VersionedArticle> apply(Caller caller, ArticleId id, Precondition precondition, Transition transition) {
        Action action = transition.action();
        return transactions.atomically(() -> writer.lock(id).chain(versioned -> {
            ArticleRights rights = new ArticleRights(caller, versioned.article());
            rights.require(action);
            precondition.check(versioned);
            Article after = workflow.after(versioned.article(), transition, caller.username(), clock.instant())
                    .orElseThrow(() -> rights.wrongState(transition.name()));
            return checkMakers(caller, action, after)
                    .chain(() -> action == Action.APPROVE && !after.equals(versioned.article())
                            ? checkFiles(caller, after)
                            : Unis.done())
                    .chain(() -> writer.saveIfChanged(
                            Step.of(action, after), versioned, after, caller, transition.comment()));
        }));
    }

    private Uni<Void> checkFiles(Caller approver, Article article) {
        return checkArticle
                .check(approver, article)
                .invoke(checks -> checks.requireEveryFileToOpen(Action.APPROVE))
                .replaceWithVoid();
    }

    private Uni<Void> checkMakers(Caller caller, Action action, Article article) {
        if (action != Action.APPROVE || caller.makers().isEmpty()) {
            return Unis.done();
        }
        ApprovalRule rule = new ApprovalRule(caller, article);
        return accounts.findAll(rule.makersAndContributors())
                .invoke(rule::requireNoMakerLinkedToContributor)
                .replaceWithVoid();
    }
}
