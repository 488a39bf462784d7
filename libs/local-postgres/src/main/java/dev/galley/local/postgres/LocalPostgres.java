package dev.galley.local.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.local.process.Polling;
import dev.galley.local.process.Processes;
import dev.galley.local.process.Signal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** A real PostgreSQL server on loopback, with fsync and passwords. It stops when this JVM ends. */
public final class LocalPostgres implements AutoCloseable {

    /** Ends open sessions at once. SIGTERM would wait for clients to leave. */
    public static final Signal FAST_SHUTDOWN = Signal.INT;

    private static final Duration START_TIMEOUT = Duration.ofMinutes(2);

    private final Process process;
    private final LocalDatabase superuser;

    private LocalPostgres(Process process, LocalDatabase superuser) {
        this.process = process;
        this.superuser = superuser;
    }

    /** Starts on a free port, with the log in the folder. */
    public static LocalPostgres start(Path folder) {
        return start(folder, freePort(), folder.resolve("postgres.log"));
    }

    /** Returns once the server accepts connections. A server still running on the folder is stopped first. */
    public static LocalPostgres start(Path folder, int port, Path log) {
        try {
            PostgresCluster cluster = PostgresCluster.prepare(folder);
            var server = new LocalPostgres(
                    cluster.startServer(port, log),
                    new LocalDatabase(port, PostgresCluster.SUPERUSER, cluster.password()));
            server.awaitConnections(log);
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Makes a role and a database of this name that only that role may use. An existing one keeps its data. */
    public LocalDatabase createDatabase(String name, String password) {
        try (Connection connection = superuser.connect();
                Statement sql = connection.createStatement()) {
            String id = sql.enquoteIdentifier(name, true);
            boolean roleExists = exists(connection, "select from pg_roles where rolname = ?", name);
            sql.execute("%s role %s login password %s"
                    .formatted(roleExists ? "alter" : "create", id, sql.enquoteLiteral(password)));
            if (!exists(connection, "select from pg_database where datname = ?", name)) {
                sql.execute("create database %s owner %s".formatted(id, id));
            }
            sql.execute("revoke all on database %s from public".formatted(id));
            return new LocalDatabase(port(), name, password);
        } catch (SQLException e) {
            throw new IllegalStateException("Could not create the database " + name + ": " + e.getMessage(), e);
        }
    }

    public LocalDatabase superuser() {
        return superuser;
    }

    public int port() {
        return superuser.port();
    }

    /** The server's main process, which PostgreSQL calls the postmaster. */
    public Process process() {
        return process;
    }

    @Override
    public void close() {
        Processes.stop(process.toHandle(), FAST_SHUTDOWN);
    }

    private void awaitConnections(Path log) throws IOException {
        if (!Polling.until(() -> !process.isAlive() || acceptsConnections(), START_TIMEOUT) || !process.isAlive()) {
            close();
            String cause = new String(Files.readAllBytes(log), UTF_8)
                    .lines()
                    .filter(line -> line.contains("FATAL") || line.contains("PANIC"))
                    .reduce((earlier, later) -> later)
                    .orElse("it gave no reason");
            throw new IOException("PostgreSQL did not start: " + cause + " (see " + log + ")");
        }
    }

    private boolean acceptsConnections() {
        try (Connection connection = superuser.connect()) {
            return connection.isValid(0);
        } catch (SQLException notYet) {
            return false;
        }
    }

    private static boolean exists(Connection connection, String query, String name) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query)) {
            statement.setString(1, name);
            try (ResultSet rows = statement.executeQuery()) {
                return rows.next();
            }
        }
    }

    private static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
