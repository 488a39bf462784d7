package dev.galley.articles.account.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.local.postgres.LocalPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;

class HandOverMigrationIT {

    @Test
    void successorsFromBeforeTheMigrationAreFoundInTheHistoriesAlsoAlongAChain() throws SQLException {
        var target = LocalPostgres.start(Path.of("target", "postgres-" + UUID.randomUUID()))
                .createDatabase("articles", "test");
        FluentConfiguration flyway =
                Flyway.configure().dataSource(target.jdbcUrl(), target.username(), target.password());
        flyway.target("1").load().migrate();

        try (Connection connection = flyway.getDataSource().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("""
                    insert into users (id, username, email, roles, open, version)
                    select gen_random_uuid(), name, name || '@example.org', '{reviewer}', true, 1
                    from unnest('{Ada, bo, cy, di}'::text[]) as name;
                    insert into history (article_id, sequence, happened_at, action, digest, details, previous, hash)
                    select gen_random_uuid(), 1, now(), 'handed-over', '', details, '', ''
                    from unnest(array['{"from":"Ada","to":"bo"}', '{"from":"Ada","to":"bo"}', '{"from":"bo","to":"cy"}']) as details
                    """);

            flyway.target("2").load().migrate();

            try (ResultSet users = sql.executeQuery(
                    "select string_agg(username || other_accounts::text, ' ' order by position) from users")) {
                assertThat(users.next()).isTrue();
                assertThat(users.getString(1)).isEqualTo("Ada{} bo{Ada} cy{Ada,bo} di{}");
            }
        }
    }
}
