package dev.galley.articles.article.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.common.application.Transactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Begins, edits and deletes drafts. */
@Singleton
public class WriteDrafts {

    private final Articles articles;
    private final Accounts accounts;
    private final ArticleChanges changes;
    private final Transactions transactions;

    public WriteDrafts(Articles articles, Accounts accounts, ArticleChanges changes, Transactions transactions) {
        this.articles = articles;
        this.accounts = accounts;
        this.changes = changes;
        this.transactions = transactions;
    }

    /** The author's account is held, so that a hand-over at the same moment cannot miss the new draft. */
    public Uni<FiledArticle> begin(Caller caller, Title title, Markdown content) {
        Account author = caller.require(Role.AUTHOR);
        return transactions.atomically(() -> accounts.hold(author.username())
                .invoke(held -> held.orElseThrow().requireOpen())
                .chain(() -> changes.begin(Draft.write(author.username(), title, content), author)));
    }

    public Uni<FiledArticle> edit(
            Caller caller, ArticleId id, Precondition precondition, Optional<Title> title, Optional<Markdown> content) {
        return transactions.atomically(() -> changes.lock(id).chain(filed -> {
            Draft draft = new Rights(caller, filed.article()).requireDraft(Action.EDIT);
            precondition.check(filed);
            Manuscript old = draft.manuscript();
            return changes.edit(
                    filed,
                    draft,
                    caller.user(),
                    old.rewritten(title.orElse(old.title()), content.orElse(old.content())));
        }));
    }

    public Uni<Void> delete(Caller caller, ArticleId id, Precondition precondition) {
        return transactions.atomically(() -> changes.lock(id).chain(filed -> {
            Draft draft = new Rights(caller, filed.article()).requireDraft(Action.DELETE);
            precondition.check(filed);
            return changes.commit(Step.DELETED, filed, draft, caller.account(), Optional.empty())
                    .chain(() -> articles.remove(id));
        }));
    }
}
