package dev.galley.articles.article.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.database.application.Transactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Begins, edits and deletes drafts. */
@Singleton
public class WriteDrafts {

    private final Articles articles;
    private final Accounts accounts;
    private final ArticleWriter writer;
    private final Transactions transactions;

    public WriteDrafts(Articles articles, Accounts accounts, ArticleWriter writer, Transactions transactions) {
        this.articles = articles;
        this.accounts = accounts;
        this.writer = writer;
        this.transactions = transactions;
    }

    /** The author's account is held, so that a hand-over at the same moment cannot miss the new draft. */
    public Uni<VersionedArticle> create(Caller caller, Title title, Markdown content) {
        Account author = caller.require(Role.AUTHOR);
        return transactions.atomically(() -> accounts.lockShared(author.username())
                .invoke(held -> held.orElseThrow().requireOpen())
                .chain(() -> writer.create(Draft.create(author.username(), title, content), caller)));
    }

    public Uni<VersionedArticle> edit(
            Caller caller, ArticleId id, Precondition precondition, Optional<Title> title, Optional<Markdown> content) {
        return transactions.atomically(() -> writer.lock(id).chain(versioned -> {
            Draft draft = new ArticleRights(caller, versioned.article()).requireDraft(Action.EDIT);
            precondition.check(versioned);
            Manuscript old = draft.manuscript();
            return writer.edit(
                    versioned, draft, caller, old.withText(title.orElse(old.title()), content.orElse(old.content())));
        }));
    }

    public Uni<Void> delete(Caller caller, ArticleId id, Precondition precondition) {
        return transactions.atomically(() -> writer.lock(id).chain(versioned -> {
            Draft draft = new ArticleRights(caller, versioned.article()).requireDraft(Action.DELETE);
            precondition.check(versioned);
            return writer.save(Step.DELETED, versioned, draft, caller, Optional.empty())
                    .chain(() -> articles.remove(id));
        }));
    }
}
