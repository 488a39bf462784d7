package dev.galley.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SchemasTest {

    private static final Map<Type, String> SCALARS = Map.of(
            String.class, "string",
            UUID.class, "string uuid",
            Instant.class, "string date-time",
            int.class, "integer",
            long.class, "integer",
            Boolean.class, "boolean");

    static Stream<Class<?>> records() {
        return Arrays.stream(EventType.values())
                .<Class<?>>map(EventType::dataType)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("records")
    void aSchemaHasExactlyTheFieldsAndTypesOfItsRecord(Class<?> data) throws IOException {
        assertDescribes(load(data.getSimpleName() + ".json"), data, data.getSimpleName());
    }

    @ParameterizedTest
    @MethodSource("records")
    void aSchemaIsValidDraft7(Class<?> data) throws IOException {
        var draft7 = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(SchemaLocation.of("classpath:draft-07/schema"));

        assertThat(draft7.validate(load(data.getSimpleName() + ".json"))).isEmpty();
    }

    private static void assertDescribes(JsonNode schema, Type type, String path) throws IOException {
        if (schema.has("$ref")) {
            assertDescribes(load(schema.get("$ref").asText()), type, path);
        } else if (type instanceof ParameterizedType list) {
            assertThat(schema.path("type").asText()).as(path).isEqualTo("array");
            assertDescribes(schema.path("items"), list.getActualTypeArguments()[0], path + "[]");
        } else if (type instanceof Class<?> data && data.isRecord()) {
            assertHasFields(schema, List.of(data.getRecordComponents()), path);
        } else {
            String described =
                    schema.path("type").asText() + " " + schema.path("format").asText();
            assertThat(described.strip()).as(path).isEqualTo(SCALARS.get(type));
        }
    }

    private static void assertHasFields(JsonNode schema, List<RecordComponent> fields, String path) throws IOException {
        assertThat(schema.path("properties").fieldNames())
                .toIterable()
                .as(path)
                .containsExactlyInAnyOrderElementsOf(
                        fields.stream().map(RecordComponent::getName).toList());
        assertThat(schema.path("required").valueStream().map(JsonNode::asText))
                .as("required in " + path)
                .containsExactlyInAnyOrderElementsOf(fields.stream()
                        .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
                        .map(RecordComponent::getName)
                        .toList());
        for (RecordComponent field : fields) {
            assertDescribes(
                    schema.path("properties").path(field.getName()),
                    field.getGenericType(),
                    path + "." + field.getName());
        }
    }

    private static JsonNode load(String name) throws IOException {
        try (InputStream schema = EventType.class.getResourceAsStream("schemas/" + name)) {
            assertThat(schema).as(name).isNotNull();
            return new ObjectMapper().readTree(schema);
        }
    }
}
