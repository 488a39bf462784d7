package dev.galley.articles.importexport.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.application.RecordReads;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/** Walks through all that a caller may see. Only one page is in memory at a time. */
@Singleton
public class ExportArticles {

    private static final int PAGE = 500;

    /** Some articles, with the addresses of the people they name. */
    public record Batch(List<VersionedArticle> articles, Map<Username, EmailAddress> addresses) {}

    private final ReadArticles readArticles;
    private final Accounts accounts;
    private final RecordReads recordReads;

    public ExportArticles(ReadArticles readArticles, Accounts accounts, RecordReads recordReads) {
        this.readArticles = readArticles;
        this.accounts = accounts;
        this.recordReads = recordReads;
    }

    public Multi<Batch> matching(ArticleFilter filter) {
        return Unis.pages(PAGE, request -> readBatch(filter, request))
                .map(page -> page.items().get(0));
    }

    /** A page with one item, so that the addresses are read before the next page is. */
    private Uni<Page<Batch>> readBatch(ArticleFilter filter, PageRequest request) {
        return readArticles
                .list(filter, request)
                .call(page -> recordReads.record(filter.viewer(), page.items()))
                .chain(page -> readArticles
                        .addressesIn(filter.viewer(), page.items())
                        .map(addresses -> new Page<>(List.of(new Batch(page.items(), addresses)), page.next())));
    }

    /** Everyone who could own an article, in the order in which they joined. */
    public Multi<Username> owners() {
        return Unis.pages(PAGE, accounts::list)
                .onItem()
                .transformToMultiAndConcatenate(page ->
                        Multi.createFrom().iterable(page.map(Account::username).items()));
    }
}
