package dev.galley.local.postgres;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** A database and the role of the same name that owns it. */
public record LocalDatabase(int port, String name, String password) {

    public String username() {
        return name;
    }

    /** The form that the reactive client takes. */
    public String url() {
        return "postgresql://127.0.0.1:" + port + "/" + name;
    }

    public String jdbcUrl() {
        return "jdbc:" + url();
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(jdbcUrl(), username(), password);
    }

    @Override
    public String toString() {
        return url();
    }
}
