package dev.galley.articles.reader.application;

import dev.galley.articles.article.application.InMemoryArticles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.application.InMemoryTransactions;
import dev.galley.articles.fixture.InMemoryTable;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import dev.galley.articles.reader.domain.Visit;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

public final class InMemoryVisits implements Visits {

    private final InMemoryTable<Visit, Visit> table;
    private final InMemoryArticles articles;

    public InMemoryVisits(InMemoryTransactions transactions, InMemoryArticles articles) {
        this.table = transactions.newTable(Function.identity());
        this.articles = articles;
    }

    @Override
    public Uni<Void> addAll(List<Visit> visits) {
        return table.putAll(visits);
    }

    @Override
    public Uni<List<ReaderTotal>> count(ArticleId article, Period period) {
        return articles.table()
                .find(article)
                .chain(found -> table.where(
                        visit -> found.isPresent() && visit.article().equals(article)))
                .map(visits -> totals(visits, period));
    }

    private static List<ReaderTotal> totals(List<Visit> visits, Period period) {
        Map<LocalDate, Set<Long>> readers = new TreeMap<>();
        for (Visit visit : visits) {
            readers.computeIfAbsent(startOf(period, visit.day()), start -> new HashSet<>())
                    .add(visit.reader());
        }
        return readers.entrySet().stream()
                .map(each -> new ReaderTotal(each.getKey(), each.getValue().size()))
                .toList();
    }

    private static LocalDate startOf(Period period, LocalDate day) {
        return switch (period) {
            case DAY -> day;
            case WEEK -> day.minusDays(day.getDayOfWeek().getValue() - 1L);
            case MONTH -> day.withDayOfMonth(1);
            case YEAR -> day.withDayOfYear(1);
        };
    }
}
