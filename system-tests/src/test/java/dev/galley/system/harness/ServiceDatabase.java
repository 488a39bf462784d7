package dev.galley.system.harness;

import dev.galley.testing.SqlDatabase;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** The database of one service of a running {@link Galley}. */
public record ServiceDatabase(Galley galley, String database) implements SqlDatabase {

    public static ServiceDatabase articles(Galley galley) {
        return new ServiceDatabase(galley, "articles");
    }

    public static ServiceDatabase notifications(Galley galley) {
        return new ServiceDatabase(galley, "notifications");
    }

    @Override
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://" + galley.endpoint("postgres") + "/" + database,
                database,
                galley.read("secrets/" + database + "-database-password"));
    }
}
