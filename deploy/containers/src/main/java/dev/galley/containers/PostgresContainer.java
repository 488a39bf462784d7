package dev.galley.containers;

import java.io.IOException;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.utility.MountableFile;

public final class PostgresContainer {

    static final String IMAGE = "postgres:18.6";

    private PostgresContainer() {}

    public static void main(String[] args) throws IOException {
        // Over TCP, which the short-lived server that sets up a new folder does not listen on.
        var ready = Wait.forSuccessfulCommand("pg_isready --host=127.0.0.1 --username=postgres");
        ServerContainer postgres = new ServerContainer(IMAGE, 5432, ready)
                .withInheritedVariables(
                        "POSTGRES_PASSWORD", "ARTICLES_DATABASE_PASSWORD", "NOTIFICATIONS_DATABASE_PASSWORD")
                .withCopyFileToContainer(
                        MountableFile.forClasspathResource("databases.sql", 0644),
                        "/docker-entrypoint-initdb.d/databases.sql")
                .withCommand("postgres", "--max_connections=200")
                .withFolder("volume", "/var/lib/postgresql");
        postgres.startAndForward(Integer.parseInt(args[0]));
        postgres.failWhenStopped();
    }
}
