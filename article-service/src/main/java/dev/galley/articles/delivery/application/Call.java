package dev.galley.articles.delivery.application;

import dev.galley.articles.input.domain.Text;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request to notification-service. What a user typed goes into the query or the body, never into the path. */
public record Call(String method, String path, Map<String, String> query, Optional<Record> body) {

    public static Call to(String method, String path) {
        return new Call(method, path, Map.of(), Optional.empty());
    }

    /** A blank value counts as none, as it does in a form. */
    public Call with(String parameter, @Nullable String value) {
        if (value == null || Text.isBlank(value)) {
            return this;
        }
        Map<String, String> more = new TreeMap<>(query);
        more.put(parameter, Text.singleLine(parameter, value, 500));
        return new Call(method, path, more, body);
    }

    public Call sending(Record json) {
        return new Call(method, path, query, Optional.of(json));
    }
}
