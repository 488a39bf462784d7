package dev.galley.articles.database.persistence;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.database.SchemaStatus;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs queries and transactions on PostgreSQL. Work on one Vert.x context shares a transaction, so adapters need not
 * pass one around.
 */
@Singleton
public class Database implements Transactions {

    static final Duration TIMEOUT = Duration.ofSeconds(8);

    private static final int BATCH = 500;

    private final Mutiny.SessionFactory sessions;
    private final SchemaStatus schemaStatus;
    private final DatabasePing ping;

    public Database(Mutiny.SessionFactory sessions, SchemaStatus schemaStatus, DatabasePing ping) {
        this.sessions = sessions;
        this.schemaStatus = schemaStatus;
        this.ping = ping;
    }

    @Override
    public <T> Uni<T> atomically(Supplier<Uni<T>> work) {
        return onEventLoop(() -> OpenTransaction.current()
                .map(open -> open.unlessAbandoned(work))
                .orElseGet(() -> {
                    OpenTransaction own = new OpenTransaction(ping);
                    return own.run(() -> sessions.withStatelessTransaction(session -> Uni.createFrom()
                            .<T>deferred(() -> own.unlessAbandoned(work))
                            .call(() -> own.unlessAbandoned(Unis::done))));
                }));
    }

    public void afterCommit(Runnable action) {
        OpenTransaction.current()
                .orElseThrow(() -> new IllegalStateException("No transaction is open"))
                .afterCommit(action);
    }

    public <T> Uni<T> read(Function<Mutiny.StatelessSession, Uni<T>> query) {
        return Uni.createFrom().deferred(() -> {
            Uni<T> answer = onEventLoop(() -> sessions.withStatelessSession(query));
            return OpenTransaction.current()
                    .map(open -> open.unlessAbandoned(() -> answer))
                    .orElseGet(() -> withDeadline(answer));
        });
    }

    /** Maps the rows of a query to what they stand for. */
    public <R, T> Uni<List<T>> list(
            Function<Mutiny.StatelessSession, Mutiny.SelectionQuery<R>> query, Function<R, T> mapping) {
        return read(session -> query.apply(session).getResultList())
                .map(rows -> rows.stream().map(mapping).toList());
    }

    public <R, T> Uni<Optional<T>> first(
            Function<Mutiny.StatelessSession, Mutiny.SelectionQuery<R>> query, Function<R, T> mapping) {
        return list(query, mapping).map(found -> found.stream().findFirst());
    }

    /** Reads a page of a query that is ordered by {@code key} and takes the last key seen as {@code :after}. */
    public <R> Uni<Page<R>> page(
            Function<Mutiny.StatelessSession, Mutiny.SelectionQuery<R>> query,
            PageRequest request,
            ToLongFunction<R> key) {
        return read(session -> query.apply(session)
                        .setParameter("after", request.after().orElse(0))
                        .setMaxResults(request.limit() + 1)
                        .getResultList())
                .map(rows -> Page.fromLookahead(rows, request.limit(), key));
    }

    public <R, T> Uni<Optional<T>> get(Class<R> type, Object id, LockMode lock, Function<R, T> mapping) {
        return read(session -> session.get(type, id, lock))
                .map(row -> Optional.ofNullable(row).map(mapping));
    }

    /** Maps the rows of an SQL query to what they stand for. */
    public <R, T> Uni<List<T>> select(String sql, Map<String, ?> parameters, Class<R> type, Function<R, T> mapping) {
        return list(
                session -> {
                    Mutiny.SelectionQuery<R> query = session.createNativeQuery(sql, type);
                    parameters.forEach(query::setParameter);
                    return query;
                },
                mapping);
    }

    /** Takes an advisory lock until the transaction ends. False when another transaction has it. */
    public Uni<Boolean> tryLock(long key) {
        return select("select pg_try_advisory_xact_lock(:key)", Map.of("key", key), Boolean.class, Function.identity())
                .map(answer -> answer.get(0));
    }

    /** Runs a statement, and gives the number of rows it touched. */
    public Uni<Integer> execute(String sql, Map<String, ?> parameters) {
        return write(session -> {
            Mutiny.Query<Object> statement = session.createNativeQuery(sql);
            parameters.forEach(statement::setParameter);
            return statement.executeUpdate();
        });
    }

    public Uni<Void> insert(List<?> rows) {
        return rows.isEmpty() ? Unis.done() : write(session -> session.insertAll(BATCH, rows.toArray()));
    }

    public Uni<Void> update(List<?> rows) {
        return rows.isEmpty() ? Unis.done() : write(session -> session.updateAll(BATCH, rows.toArray()));
    }

    static TimeoutException timedOut() {
        return new TimeoutException("PostgreSQL did not answer");
    }

    /** For a read outside a transaction, which waits for no lock. */
    private static <T> Uni<T> withDeadline(Uni<T> answer) {
        Vertx vertx = requireNonNull(Vertx.currentContext()).owner();
        return Uni.createFrom().emitter(outcome -> {
            long timer = vertx.setTimer(TIMEOUT.toMillis(), late -> outcome.fail(timedOut()));
            outcome.onTermination(() -> vertx.cancelTimer(timer));
            answer.subscribe().with(outcome::complete, outcome::fail);
        });
    }

    private <T> Uni<T> write(Function<Mutiny.StatelessSession, Uni<T>> statement) {
        return atomically(() -> sessions.withStatelessSession(statement));
    }

    /**
     * Hibernate Reactive works only on an event loop, and a large request body arrives on a worker. Memoizing keeps a
     * caller who hangs up from cancelling a session in mid-statement.
     */
    private <T> Uni<T> onEventLoop(Supplier<Uni<T>> work) {
        return Uni.createFrom().deferred(() -> {
            if (!schemaStatus.isMigrated()) {
                return Uni.createFrom().failure(SchemaStatus.notMigratedYet());
            }
            Uni<T> uncancellable =
                    Uni.createFrom().<T>deferred(work::get).memoize().indefinitely();
            Context context = requireNonNull(Vertx.currentContext(), "The database is used only on a Vert.x context");
            return Context.isOnEventLoopThread()
                    ? uncancellable
                    : uncancellable.runSubscriptionOn(task -> context.runOnContext(now -> task.run()));
        });
    }
}
