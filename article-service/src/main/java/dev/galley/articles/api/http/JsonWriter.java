package dev.galley.articles.api.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;

/** Writes JSON for routes that stream, as the other routes' answers are written. */
@Singleton
public class JsonWriter {

    private final ObjectMapper mapper;

    public JsonWriter(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    public String write(Object value) {
        try {
            return mapper.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(value.getClass() + " has no JSON form", e);
        }
    }

    public String joined(List<?> values, String separator) {
        return values.stream().map(this::write).collect(Collectors.joining(separator));
    }
}
