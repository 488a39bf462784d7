package dev.galley.notifications.database;

import dev.galley.database.SchemaStatus;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Runs work in a transaction. */
@Singleton
public class Database {

    private final DataSource dataSource;
    private final SchemaStatus schemaStatus;

    public Database(DataSource dataSource, SchemaStatus schemaStatus) {
        this.dataSource = dataSource;
        this.schemaStatus = schemaStatus;
    }

    /** For one query, which needs no transaction and is spared the round trip of a commit. */
    public <T> T read(Work<T> query) {
        try (Connection connection = connect()) {
            return query.run(new Transaction(connection));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    public <T> T inTransaction(Work<T> work) {
        try (Connection connection = connect()) {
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

    private Connection connect() throws SQLException {
        if (!schemaStatus.isMigrated()) {
            throw SchemaStatus.notMigratedYet();
        }
        return dataSource.getConnection();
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
