package dev.galley.messaging;

import com.fasterxml.jackson.core.JacksonException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;

/** Tells an outage, which waiting or an operator will end, from a fault in the work itself, which will recur. */
public final class Outages {

    private static final int MAX_CAUSE_DEPTH = 20;

    /**
     * PostgreSQL manual, appendix A: connection, read-only standby, login, no such database, rollback, resources, lock
     * not available, operator intervention, system error. The last is the JDBC driver's own, for an attempt to connect that
     * the pool interrupts because it takes too long.
     */
    private static final List<String> OUTAGE_SQL_STATES =
            List.of("08", "25006", "28", "3D", "40", "53", "55P03", "57", "58", "99999");

    private static final List<Class<? extends Throwable>> OUTAGE_TYPES = List.of(
            IOException.class,
            TimeoutException.class,
            io.smallrye.mutiny.TimeoutException.class,
            RejectedExecutionException.class,
            RetriableException.class,
            AuthenticationException.class,
            AuthorizationException.class,
            // How Vert.x reports a closed connection and an exhausted pool.
            VertxException.class,
            NoStackTraceThrowable.class);

    private Outages() {}

    public static boolean isOutage(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSE_DEPTH)
                .anyMatch(Outages::indicatesOutage);
    }

    private static boolean indicatesOutage(Throwable cause) {
        if (cause instanceof SQLException sql) {
            return indicatesOutage(sql.getSQLState());
        }
        if (cause instanceof DatabaseException sql) {
            return indicatesOutage(sql.getSqlState());
        }
        return !(cause instanceof JacksonException) && OUTAGE_TYPES.stream().anyMatch(kind -> kind.isInstance(cause));
    }

    /** A failure without a state never reached the server. */
    private static boolean indicatesOutage(@Nullable String sqlState) {
        return sqlState == null || OUTAGE_SQL_STATES.stream().anyMatch(sqlState::startsWith);
    }
}
