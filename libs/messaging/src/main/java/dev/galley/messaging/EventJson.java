package dev.galley.messaging;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.galley.events.EventData;
import dev.galley.events.EventType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON form of event data. It has a mapper of its own, so that no service's settings can change the contract. */
public final class EventJson {

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** The JDK works a record's components out anew on every call. */
    private static final ClassValue<List<RecordComponent>> FIELDS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private EventJson() {}

    public static String write(EventData data) {
        try {
            return MAPPER.writeValueAsString(data);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(data.getClass().getSimpleName() + " has no JSON form", e);
        }
    }

    /** Fails with {@link UnprocessableEvent} unless every field that is not {@code @Nullable} is there. */
    public static EventData read(EventType type, String json) {
        try {
            EventData data = MAPPER.readValue(json, type.dataType());
            requireAllFields(data, "data");
            return data;
        } catch (JsonProcessingException e) {
            throw new UnprocessableEvent(pathTo(e) + " is missing or malformed: " + e.getOriginalMessage());
        }
    }

    private static String pathTo(JsonProcessingException failure) {
        StringBuilder path = new StringBuilder("data");
        if (failure instanceof JsonMappingException mapping) {
            mapping.getPath()
                    .forEach(step -> path.append(step.getFieldName() == null ? "[]" : "." + step.getFieldName()));
        }
        return path.toString();
    }

    private static void requireAllFields(@Nullable Object value, String path) {
        if (value == null) {
            throw new UnprocessableEvent(path + " is missing");
        } else if (value instanceof List<?> items) {
            items.forEach(item -> requireAllFields(item, path + "[]"));
        } else if (value instanceof Record) {
            for (RecordComponent field : FIELDS.get(value.getClass())) {
                Object fieldValue = valueOf(field, value);
                if (fieldValue != null || !field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    requireAllFields(fieldValue, path + "." + field.getName());
                }
            }
        }
    }

    private static @Nullable Object valueOf(RecordComponent field, Object owner) {
        try {
            return field.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Event records are public", e);
        }
    }
}
