package dev.galley.articles.history.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.history.Entry;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public final class InMemoryHistories implements Histories {

    private record Stored(ArticleId article, Entry entry) {}

    private final InMemoryTable<String, Stored> table;

    public InMemoryHistories(InMemoryTransactions transactions) {
        table = transactions.newTable(stored -> stored.entry().hash());
    }

    @Override
    public Uni<Void> add(ArticleId article, Entry entry) {
        return table.put(new Stored(article, entry));
    }

    @Override
    public Uni<Optional<Entry>> latest(ArticleId article) {
        return entriesOf(article).map(entries -> entries.max(Comparator.comparingLong(Entry::sequence)));
    }

    @Override
    public Uni<Page<Entry>> list(ArticleId article, long last, PageRequest request) {
        return entriesOf(article)
                .map(entries -> entries.filter(
                                entry -> entry.sequence() > request.after().orElse(0) && entry.sequence() <= last)
                        .toList())
                .map(found -> Page.fromLookahead(found, request.limit(), Entry::sequence));
    }

    @Override
    public Uni<Set<Username>> actors(ArticleId article, Collection<String> actions) {
        return entriesOf(article).map(entries -> actorsOf(entries.filter(entry -> actions.contains(entry.action()))));
    }

    @Override
    public Uni<Set<Username>> actorsSince(ArticleId article, String action, String since) {
        return entriesOf(article).map(Stream::toList).map(entries -> {
            long start = entries.stream()
                    .filter(entry -> entry.action().equals(since))
                    .mapToLong(Entry::sequence)
                    .max()
                    .orElse(Long.MAX_VALUE);
            return actorsOf(entries.stream()
                    .filter(entry -> entry.sequence() > start && entry.action().equals(action)));
        });
    }

    private static Set<Username> actorsOf(Stream<Entry> entries) {
        return entries.map(Entry::actor)
                .filter(Objects::nonNull)
                .map(Username::new)
                .collect(Collectors.toSet());
    }

    @Override
    public Uni<List<Entry>> byUsers(ArticleId article) {
        return entriesOf(article)
                .map(entries -> entries.filter(
                                entry -> entry.actor() != null || entry.action().equals("published"))
                        .toList());
    }

    private Uni<Stream<Entry>> entriesOf(ArticleId article) {
        return table.where(stored -> stored.article().equals(article))
                .map(found -> found.stream().map(Stored::entry));
    }
}
