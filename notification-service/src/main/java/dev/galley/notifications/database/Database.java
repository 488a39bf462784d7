package dev.galley.notifications.database;

import dev.galley.database.Schema;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Runs work in a transaction. */
@Singleton
public class Database {

    private final DataSource connections;
    private final Schema schema;

    public Database(DataSource connections, Schema schema) {
        this.connections = connections;
        this.schema = schema;
    }

    public <T> T inTransaction(Work<T> work) {
        if (!schema.isCurrent()) {
            throw failure(Schema.notYet());
        }
        try (Connection connection = connections.getConnection()) {
            connection.setAutoCommit(false);
            try {
                T result = work.run(new Transaction(connection));
                connection.commit();
                return result;
            } catch (SQLException | RuntimeException | Error failure) {
                rollBack(connection, failure);
                throw failure;
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static IllegalStateException failure(SQLException cause) {
        return new IllegalStateException("The database failed: " + cause.getMessage(), cause);
    }

    private static void rollBack(Connection connection, Throwable cause) {
        try {
            connection.rollback();
        } catch (SQLException e) {
            cause.addSuppressed(e);
        }
    }

    /** All of it is committed, or none. */
    public interface Work<T> {
        T run(Transaction transaction) throws SQLException;
    }
}
