package dev.galley.articles.reader.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.application.ReaderCounter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import dev.galley.articles.reader.domain.Visit;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Counts the readers of published articles. Reading only touches memory; a periodic job saves the visits. */
@Singleton
public class CountReaders implements ReaderCounter {

    /** While the database is away, visits past this many go uncounted, so that memory stays bounded. */
    private static final int MAX_WAITING = 100_000;

    private final Set<Visit> unsaved = ConcurrentHashMap.newKeySet();

    private final Visits visits;
    private final ServiceSecret secret;
    private final Transactions transactions;
    private final Clock clock;

    public CountReaders(Visits visits, ServiceSecret secret, Transactions transactions, Clock clock) {
        this.visits = visits;
        this.secret = secret;
        this.transactions = transactions;
        this.clock = clock;
    }

    @Override
    public void count(Article article, String identity) {
        if (article.status().countsReaders() && unsaved.size() < MAX_WAITING) {
            long reader = ByteBuffer.wrap(
                            secret.derive("reader", article.id().value().toString(), identity))
                    .getLong();
            unsaved.add(new Visit(article.id(), LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC), reader));
        }
    }

    public Uni<List<ReaderTotal>> perPeriod(Caller caller, Article article, Period period) {
        new ArticleRights(caller, article).requireReaderCounts();
        return flush().chain(() -> visits.count(article.id(), period));
    }

    public Uni<Void> flush() {
        List<Visit> batch = List.copyOf(unsaved);
        return batch.isEmpty()
                ? Unis.done()
                : transactions.atomically(() -> visits.addAll(batch)).invoke(() -> batch.forEach(unsaved::remove));
    }
}
