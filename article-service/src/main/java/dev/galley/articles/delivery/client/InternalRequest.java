package dev.galley.articles.delivery.client;

import dev.galley.articles.input.domain.Text;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request to notification-service. What a user typed goes into the query or the body, never into the path. */
record InternalRequest(String method, String path, Map<String, String> query, Optional<Record> body) {

    private static final int MAX_PARAMETER_LENGTH = 500;

    static InternalRequest of(String method, String path) {
        return new InternalRequest(method, path, Map.of(), Optional.empty());
    }

    /** A blank value counts as none, as it does in a form. */
    InternalRequest withParameter(String name, @Nullable String value) {
        if (value == null || Text.isBlank(value)) {
            return this;
        }
        Map<String, String> more = new TreeMap<>(query);
        more.put(name, Text.singleLine(name, value, MAX_PARAMETER_LENGTH));
        return new InternalRequest(method, path, more, body);
    }

    InternalRequest withBody(Record json) {
        return new InternalRequest(method, path, query, Optional.of(json));
    }

    String pathAndQuery() {
        return query.isEmpty()
                ? path
                : query.entrySet().stream()
                        .map(parameter -> parameter.getKey() + "="
                                + URLEncoder.encode(parameter.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&", path + "?", ""));
    }
}
