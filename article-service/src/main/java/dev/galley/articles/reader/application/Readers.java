package dev.galley.articles.reader.application;

import dev.galley.articles.article.application.Audience;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.ServiceSecret;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.Readership;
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

/** Counts the readers of published articles. Reading only touches memory; a chore writes the visits down. */
@Singleton
public class Readers implements Audience {

    /** While the database is away, visits past this many go uncounted, so that memory stays bounded. */
    private static final int MOST_WAITING = 100_000;

    private final Set<Visit> waiting = ConcurrentHashMap.newKeySet();

    private final Visits visits;
    private final ServiceSecret secret;
    private final Transactions transactions;
    private final Clock clock;

    public Readers(Visits visits, ServiceSecret secret, Transactions transactions, Clock clock) {
        this.visits = visits;
        this.secret = secret;
        this.transactions = transactions;
        this.clock = clock;
    }

    @Override
    public void saw(Published article, String identity) {
        if (waiting.size() < MOST_WAITING) {
            long reader = ByteBuffer.wrap(
                            secret.derive("reader", article.id().value().toString(), identity))
                    .getLong();
            waiting.add(new Visit(article.id(), LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC), reader));
        }
    }

    public Uni<List<Readership>> of(Published article, Period period) {
        return writeDown().chain(() -> visits.count(article.id(), period));
    }

    public Uni<Void> writeDown() {
        List<Visit> batch = List.copyOf(waiting);
        return batch.isEmpty()
                ? Chains.done()
                : transactions.atomically(() -> visits.addAll(batch)).invoke(() -> batch.forEach(waiting::remove));
    }
}
