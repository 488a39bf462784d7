package dev.galley.articles.article.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

public final class InMemoryEarlyReads implements EarlyReads {
    private record Read(ArticleId article, Username reader, Instant time) {}

    private final InMemoryTable<List<?>, Read> table;

    public InMemoryEarlyReads(InMemoryTransactions transactions) {
        table = transactions.newTable(read -> List.of(read.article(), read.reader()));
    }

    @Override
    public Uni<Void> addAll(Collection<ArticleId> articles, Username reader, Instant time) {
        return Unis.forEachInOrder(articles, article -> table.putIfAbsent(new Read(article, reader, time)));
    }

    @Override
    public Uni<Map<Username, Instant>> of(ArticleId article) {
        return table.where(read -> read.article().equals(article))
                .map(reads -> reads.stream().collect(Collectors.toMap(Read::reader, Read::time)));
    }
}
