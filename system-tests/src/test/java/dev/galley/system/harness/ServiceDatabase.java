package dev.galley.system.harness;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A service's database. Each statement gets a new connection, as the server may have been killed since the last. */
public record ServiceDatabase(Galley galley, String database) {

    public static ServiceDatabase articles(Galley galley) {
        return new ServiceDatabase(galley, "articles");
    }

    public static ServiceDatabase notifications(Galley galley) {
        return new ServiceDatabase(galley, "notifications");
    }

    public long count(String rows, Object... parameters) {
        return Long.parseLong(
                run("select count(*) from " + rows, parameters).get(0).get("count"));
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://" + galley.endpoint("postgres") + "/" + database,
                database,
                galley.read("secrets/" + database + "-database-password"));
    }

    /** Gives the rows, if the statement has any, as text by column. */
    public List<Map<String, String>> run(String sql, Object... parameters) {
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setObject(i + 1, parameters[i]);
            }
            return statement.execute() ? read(statement.getResultSet()) : List.of();
        } catch (SQLException e) {
            throw new IllegalStateException(sql, e);
        }
    }

    private static List<Map<String, String>> read(ResultSet result) throws SQLException {
        List<Map<String, String>> rows = new ArrayList<>();
        while (result.next()) {
            Map<String, String> row = new HashMap<>();
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                row.put(result.getMetaData().getColumnLabel(column), result.getString(column));
            }
            rows.add(row);
        }
        return rows;
    }
}
