package dev.galley.articles.article.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Cleared;
import dev.galley.articles.article.domain.FiledArticle;
import dev.galley.articles.article.domain.Rights;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.EmailAddress;
import dev.galley.articles.common.domain.Page;
import dev.galley.articles.common.domain.PageRequest;
import dev.galley.articles.common.domain.Refusal;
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

    static FiledArticle seenBy(Caller caller, Optional<FiledArticle> found) {
        return found.filter(filed -> new Rights(caller, filed.article()).maySee())
                .orElseThrow(() -> Refusal.notFound("article"));
    }

    public Uni<FiledArticle> get(Caller caller, ArticleId id) {
        return (caller.isSignedIn() ? articles.find(id) : articles.findForCrowd(id))
                .map(found -> seenBy(caller, found));
    }

    /** For the article's comments, revisions and history. */
    public Uni<FiledArticle> getAsInsider(Caller caller, ArticleId id) {
        return get(caller, id).invoke(filed -> new Rights(caller, filed.article()).requireInsider());
    }

    public Uni<Page<FiledArticle>> list(ArticleFilter filter, PageRequest request) {
        return articles.list(filter, request);
    }

    /** The mail addresses of the authors and reviewers of these articles. The public is given none. */
    public Uni<Map<Username, EmailAddress>> addressesIn(Caller caller, List<FiledArticle> shown) {
        if (!caller.isSignedIn()) {
            return Chains.just(Map.of());
        }
        Set<Username> named = new HashSet<>();
        for (FiledArticle filed : shown) {
            named.add(filed.article().owner());
            if (filed.article() instanceof Cleared cleared) {
                named.add(cleared.clearance().reviewer());
            }
        }
        Uni<List<Account>> found =
                named.stream().allMatch(caller::is) ? Chains.just(List.of(caller.user())) : accounts.findAll(named);
        return found.map(users -> users.stream().collect(Collectors.toMap(Account::username, Account::email)));
    }
}
