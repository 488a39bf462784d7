package dev.galley.articles.article.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows callers what they may see, and treats the rest as if it did not exist. */
@Singleton
public class ReadArticles {

    private final Articles articles;
    private final Accounts accounts;

    public ReadArticles(Articles articles, Accounts accounts) {
        this.articles = articles;
        this.accounts = accounts;
    }

    static VersionedArticle requireVisible(Caller caller, Optional<VersionedArticle> found) {
        VersionedArticle versioned = found.orElseThrow(() -> Refusal.notFound("article"));
        new ArticleRights(caller, versioned.article()).requireMaySee("article");
        return versioned;
    }

    public Uni<VersionedArticle> get(Caller caller, ArticleId id) {
        return (caller.isSignedIn() ? articles.find(id) : articles.findForPublic(id))
                .map(found -> requireVisible(caller, found));
    }

    public Uni<Page<VersionedArticle>> list(ArticleFilter filter, PageRequest request) {
        return articles.list(filter, request);
    }

    /** The mail addresses of the authors and reviewers of these articles. The public is given none. */
    public Uni<Map<Username, EmailAddress>> addressesIn(Caller caller, List<VersionedArticle> shown) {
        if (!caller.isSignedIn()) {
            return Unis.just(Map.of());
        }
        Set<Username> named = new HashSet<>();
        for (VersionedArticle versioned : shown) {
            named.add(versioned.article().owner());
            versioned.article().details().reviewer().ifPresent(named::add);
        }
        Uni<List<Account>> found =
                named.stream().allMatch(caller::is) ? Unis.just(List.of(caller.user())) : accounts.findAll(named);
        return found.map(users -> users.stream().collect(Collectors.toMap(Account::username, Account::email)));
    }
}
