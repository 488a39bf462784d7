package dev.galley.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

public final class Json {

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    public static JsonNode parse(String text) {
        return Unchecked.get(() -> MAPPER.readTree(text));
    }

    /** A string is taken to be JSON already, so that tests can send malformed bodies. */
    public static String write(Object value) {
        return value instanceof String text ? text : Unchecked.get(() -> MAPPER.writeValueAsString(value));
    }
}
