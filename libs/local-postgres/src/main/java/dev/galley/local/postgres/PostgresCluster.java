package dev.galley.local.postgres;

import static dev.galley.local.postgres.LocalPostgres.FAST_SHUTDOWN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.local.process.Processes;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** A folder that holds PostgreSQL's programs, its data and its superuser's password. */
record PostgresCluster(PostgresBinaries binaries, OsUser user, Path data, String password) {

    static final String SUPERUSER = "postgres";

    /** initdb hands its own path to a shell, between double quotes. */
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[$`\"\\\\]");

    static PostgresCluster prepare(Path folder) throws IOException {
        Path home = Files.createDirectories(folder).toRealPath();
        if (SHELL_SYNTAX.matcher(home.toString()).find()) {
            throw new IOException("PostgreSQL cannot run under a path with $, `, \" or \\ in it: " + home);
        }
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));
        Path data = home.resolve("data");
        Processes.stopLeftover(data.resolve("postmaster.pid"), data.toString(), FAST_SHUTDOWN);

        PostgresBinaries binaries = PostgresBinaries.unpackInto(home.resolve("server"));
        OsUser user = OsUser.ableToRun(binaries);
        Path passwordFile = home.resolve("password");
        if (!Files.exists(data)) {
            Files.writeString(passwordFile, UUID.randomUUID().toString());
            Files.setPosixFilePermissions(passwordFile, PosixFilePermissions.fromString("rw-------"));
            // Made in another folder and then renamed, so that a first start that is killed leaves no half-made
            // cluster.
            Path newData = Files.createTempDirectory(home, "initdb");
            initialise(newData, binaries, user, passwordFile);
            Files.move(newData, data);
        }
        user.takeOwnership(data);
        return new PostgresCluster(binaries, user, data, Files.readString(passwordFile));
    }

    Process startServer(int port, Path log) throws IOException {
        List<String> command = user.command(
                binaries.program("postgres"),
                "-D",
                data.toString(),
                "--port=" + port,
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--fsync=on");
        return withCleanEnvironment(Processes.endingWithThisJvm(command, FAST_SHUTDOWN))
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
    }

    private static void initialise(Path data, PostgresBinaries binaries, OsUser user, Path passwordFile)
            throws IOException {
        user.takeOwnership(data);
        Process initdb = withCleanEnvironment(new ProcessBuilder(user.command(
                        binaries.program("initdb"),
                        "--pgdata=" + data,
                        "--username=" + SUPERUSER,
                        "--pwfile=" + passwordFile,
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--locale=C",
                        "--locale-provider=builtin",
                        "--builtin-locale=C.UTF-8",
                        "--set=timezone=UTC",
                        "--set=max_connections=200")))
                .start();
        String output = new String(initdb.getInputStream().readAllBytes(), UTF_8);
        if (initdb.onExit().join().exitValue() != 0) {
            throw new IOException("PostgreSQL could not set up " + data + ": "
                    + output.strip().replaceAll("\\s+", " "));
        }
    }

    /** The user's own PGDATA, PGOPTIONS or locale are meant for another server. */
    private static ProcessBuilder withCleanEnvironment(ProcessBuilder builder) {
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder.redirectErrorStream(true);
    }
}
