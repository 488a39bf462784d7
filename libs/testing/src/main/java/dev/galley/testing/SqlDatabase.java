package dev.galley.testing;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A database that a test reads and changes with plain SQL. */
public interface SqlDatabase {

    /** Each statement gets a new connection, because the server may have been killed since the last. */
    Connection connect() throws SQLException;

    default long count(String rows, Object... parameters) {
        return Long.parseLong(requireNonNull(
                run("select count(*) from " + rows, parameters).get(0).get("count")));
    }

    /** Gives the rows, if the statement has any, as text by column. */
    default List<Map<String, String>> run(String sql, Object... parameters) {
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
