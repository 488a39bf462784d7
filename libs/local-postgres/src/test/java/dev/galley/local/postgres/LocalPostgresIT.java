package dev.galley.local.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalPostgresIT {

    private static Path folder;
    private static LocalPostgres postgres;

    @BeforeAll
    static void startUnderAPrivateFolderWithSpacesAndALongName(@TempDir Path privateFolder) {
        folder = privateFolder.resolve("it's a long name ".repeat(12).strip());
        postgres = LocalPostgres.start(folder);
    }

    @AfterAll
    static void stop() {
        postgres.close();
    }

    @Test
    void writesAreSyncedAndTextIsUnicode() throws SQLException {
        LocalDatabase database = postgres.createDatabase("settings", "it's secret");

        assertThat(query(database, "show fsync")).isEqualTo("on");
        assertThat(query(database, "select lower('ÉΩЖ')")).isEqualTo("éωж");
    }

    @Test
    void aWrongPasswordIsRefused() {
        postgres.createDatabase("guarded", "right");

        assertThatThrownBy(new LocalDatabase(postgres.port(), "guarded", "wrong")::connect)
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void aRoleCannotConnectToAnotherRolesDatabase() throws SQLException {
        postgres.createDatabase("mine", "one");
        LocalDatabase yours = postgres.createDatabase("yours", "two");

        assertThat(query(yours, "select has_database_privilege('mine', 'connect')"))
                .isEqualTo("f");
    }

    @Test
    void aServerLeftRunningIsReplacedAndItsDataKept() throws SQLException {
        LocalDatabase before = postgres.createDatabase("kept", "secret");
        query(before, "create table notes as select 'still here' as note; select 1");
        LocalPostgres leftover = postgres;

        postgres = LocalPostgres.start(folder);

        assertThat(leftover.process().toHandle().isAlive()).isFalse();
        assertThat(query(postgres.createDatabase("kept", "secret"), "select note from notes"))
                .isEqualTo("still here");
    }

    @Test
    void aPathThatAShellWouldExpandIsRefused(@TempDir Path parent) {
        assertThatThrownBy(() -> LocalPostgres.start(parent.resolve("$HOME"))).hasMessageContaining("a path with $");
    }

    private static String query(LocalDatabase database, String sql) throws SQLException {
        try (var connection = database.connect();
                var statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                statement.getMoreResults();
            }
            var rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }
}
