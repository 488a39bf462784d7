package dev.galley.articles.database.persistence;

import dev.galley.articles.database.application.Replicas;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Function;

/**
 * Tells replicas apart by the names of their connections. The first release kept its driver's default name, and it looks
 * for due embargoes four times a second, so it always holds a connection.
 */
@Singleton
public class PostgresReplicas implements Replicas {
    private static final String FIRST_RELEASE = "vertx-pg-client";

    private final Database database;

    public PostgresReplicas(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> anyOfFirstRelease() {
        return database.select(
                        "select exists (select from pg_stat_activity where datname = current_database() and application_name = :name)",
                        Map.of("name", FIRST_RELEASE),
                        Boolean.class,
                        Function.identity())
                .map(answer -> answer.get(0));
    }
}
