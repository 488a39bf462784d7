package dev.galley.notifications.http;

import dev.galley.notifications.database.Database;
import dev.galley.notifications.database.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a list is wanted. Lists run from newest to oldest, by the {@code seq} column of their table.
 *
 * @param after the {@code next} of the page before
 */
public record PageRequest(
        @RestQuery int limit, @RestQuery @Nullable Long after) {

    /** The query must end in a WHERE clause. */
    public <T> Page<T> fetch(Database database, String query, Transaction.RowReader<T> reader, List<?> parameters) {
        List<Object> allParameters = new ArrayList<>(parameters);
        allParameters.add(after == null ? Long.MAX_VALUE : after);
        allParameters.add(limit + 1);
        List<Map.Entry<Long, T>> rows = database.inTransaction(transaction -> transaction.list(
                query + " AND seq < ? ORDER BY seq DESC LIMIT ?",
                row -> Map.entry(row.getLong("seq"), reader.read(row)),
                allParameters.toArray()));
        return new Page<>(
                rows.stream().limit(limit).map(Map.Entry::getValue).toList(),
                rows.size() > limit ? rows.get(limit - 1).getKey() : null);
    }
}
