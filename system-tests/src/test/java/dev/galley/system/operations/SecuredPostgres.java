package dev.galley.system.operations;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.local.postgres.LocalDatabase;
import dev.galley.local.postgres.LocalPostgres;
import dev.galley.testing.FreePorts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;

/** A PostgreSQL that takes no connection without TLS. It is made with empty databases, and stopped. */
public final class SecuredPostgres implements AutoCloseable {
    public static final String PASSWORD = "the-password-for-postgres";
    private static final List<String> DATABASES = List.of("articles", "notifications");

    private final int port = FreePorts.next();
    private final Path folder;
    private final Path caFile;
    private LocalPostgres server;

    public SecuredPostgres(Path folder, SelfSignedCertificate certificate, Path caFile) throws IOException {
        this.folder = folder;
        this.caFile = caFile;
        start();
        DATABASES.forEach(name -> server.createDatabase(name, PASSWORD));
        close();
        install(certificate);
        Files.writeString(folder.resolve("data/postgresql.auto.conf"), "ssl = on\n");
        Files.writeString(folder.resolve("data/pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
    }

    public void start() {
        server = LocalPostgres.start(folder, port, folder.resolveSibling("postgres.log"));
    }

    void restartWith(SelfSignedCertificate certificate) throws IOException {
        close();
        install(certificate);
        start();
    }

    public Map<String, String> settings(String database) {
        return Map.of(
                "GALLEY_DATABASE_URL",
                new LocalDatabase(port, database, PASSWORD).url(),
                "GALLEY_DATABASE_USERNAME",
                database,
                "GALLEY_DATABASE_PASSWORD",
                PASSWORD,
                "GALLEY_DATABASE_SSL_MODE",
                "verify-full",
                "GALLEY_DATABASE_CA_FILE",
                caFile.toString());
    }

    Connection connect(String database) throws SQLException {
        return new LocalDatabase(port, database, PASSWORD).connect();
    }

    long count(String database, String rows) throws SQLException {
        try (Connection connection = connect(database);
                Statement sql = connection.createStatement();
                ResultSet answer = sql.executeQuery("select count(*) from " + rows)) {
            answer.next();
            return answer.getLong(1);
        }
    }

    void run(String database, String statements) throws SQLException {
        try (Connection connection = connect(database);
                Statement sql = connection.createStatement()) {
            sql.execute(statements);
        }
    }

    /** Each database as it is at one moment, which is what pg_dump gives. The embedded server comes without pg_dump. */
    void backUp() throws SQLException {
        for (String database : DATABASES) {
            asSuperuser(database, "alter database NAME allow_connections false");
            // A connection that was being opened meanwhile makes an attempt fail.
            eventually(database + " is copied")
                    .ignoreExceptions()
                    .untilAsserted(() -> asSuperuser(
                            database,
                            "select pg_terminate_backend(pid) from pg_stat_activity where datname = 'NAME'",
                            "create database NAME_backup template NAME owner NAME"));
            asSuperuser(database, "alter database NAME allow_connections true");
        }
    }

    void restore() throws SQLException {
        for (String database : DATABASES) {
            asSuperuser(database, "drop database NAME with (force)", "alter database NAME_backup rename to NAME");
        }
    }

    @Override
    public void close() {
        server.close();
    }

    private void asSuperuser(String database, String... statements) throws SQLException {
        try (Connection connection = server.superuser().connect();
                Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement.replace("NAME", database));
            }
        }
    }

    private void install(SelfSignedCertificate certificate) throws IOException {
        Files.writeString(folder.resolve("data/server.crt"), certificate.certificatePem());
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("data/server.key"), certificate.keyPem()),
                PosixFilePermissions.fromString("rw-------"));
    }
}
