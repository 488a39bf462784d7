package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Keywords;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Takes an article from one state to the next. The lock makes simultaneous requests one transition and its repeats. */
@Singleton
public class AdvanceArticle {

    private final Workflow workflow;
    private final ArticleChanges changes;
    private final Transactions transactions;
    private final Clock clock;

    public AdvanceArticle(Workflow workflow, ArticleChanges changes, Transactions transactions, Clock clock) {
        this.workflow = workflow;
        this.changes = changes;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<FiledArticle> by(Caller caller, ArticleId id, Precondition precondition, Transition transition) {
        Action action = transition.action();
        return transactions.atomically(() -> changes.lock(id).chain(filed -> {
            Rights rights = new Rights(caller, filed.article());
            rights.require(action);
            precondition.check(filed);
            Article after = workflow.after(filed.article(), transition, caller.username(), clock.instant())
                    .orElseThrow(() -> rights.wrongState(Keywords.of(action)));
            return changes.apply(Step.of(action, after), filed, after, caller.user(), transition.comment());
        }));
    }
}
