package dev.galley.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Describes JSON Schemas. The same keyword is a requirement in what Galley reads and an offer in what it writes: a
 * request may lose a {@code required} field, and a response may gain one.
 */
final class SchemaFacts {

    private static final List<String> CONSTRAINTS = List.of(
            "format",
            "pattern",
            "minLength",
            "maxLength",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minItems",
            "maxItems",
            "uniqueItems");

    enum Direction {
        INPUT,
        OUTPUT
    }

    private final Facts facts;
    private final Direction direction;
    private final String prefix;
    private final Function<String, JsonNode> references;
    private final Set<String> described = new HashSet<>();

    /**
     * @param prefix put before the name of a referenced schema, to make its subject
     * @param references gives the schema that a {@code $ref} names
     */
    SchemaFacts(Facts facts, Direction direction, String prefix, Function<String, JsonNode> references) {
        this.facts = facts;
        this.direction = direction;
        this.prefix = prefix;
        this.references = references;
    }

    void describe(String subject, JsonNode schema) {
        if (schema.has("$ref")) {
            describeReference(subject, schema.get("$ref").asText());
        }
        describeType(subject, schema);
        describeValues(subject, schema);
        describeFields(subject, schema);
        if (schema.has("items")) {
            describe(subject + "[]", schema.get("items"));
        }
        for (String combination : List.of("allOf", "anyOf", "oneOf")) {
            schema.path(combination).forEach(part -> describe(subject, part));
        }
    }

    /** An object's name becomes a class in generated clients, so it is a fact of its own. */
    private void describeReference(String subject, String reference) {
        JsonNode target = references.apply(reference);
        if (!target.has("properties")) {
            describe(subject, target);
            return;
        }
        String name = reference.substring(reference.lastIndexOf('/') + 1).replace(".json", "");
        facts.addOffered(subject, "is " + name);
        if (described.add(name)) {
            describe(prefix + " " + name, target);
        }
    }

    private void describeType(String subject, JsonNode schema) {
        for (JsonNode type : oneOrMany(schema.path("type"))) {
            if (direction == Direction.OUTPUT && type.asText().equals("null")) {
                facts.require(subject, "that readers accept null");
            } else {
                facts.addOffered(subject, "is " + type.asText());
            }
        }
        for (String keyword : CONSTRAINTS) {
            if (schema.has(keyword)) {
                constrain(subject, keyword + " " + schema.get(keyword).asText());
            }
        }
    }

    private void describeValues(String subject, JsonNode schema) {
        List<JsonNode> values = oneOrMany(schema.has("const") ? schema.get("const") : schema.path("enum"));
        values.forEach(value -> facts.addOffered(subject, "may be " + value.asText()));
        if (direction == Direction.INPUT && !values.isEmpty()) {
            facts.require(subject, "one of the listed values");
        }
        if (schema.has("default")) {
            facts.addOffered(subject, "defaults to " + schema.get("default").asText());
        }
    }

    private void describeFields(String subject, JsonNode schema) {
        schema.path("properties").forEachEntry((name, field) -> describe(subject + "." + name, field));
        schema.path("required").forEach(name -> constrain(subject, "the field " + name.asText()));
        JsonNode otherFields = schema.path("additionalProperties");
        if (otherFields.isObject()) {
            describe(subject + ".*", otherFields);
        } else if (direction == Direction.INPUT && !otherFields.asBoolean(true)) {
            facts.require(subject, "that there be no other fields");
        }
    }

    private void constrain(String subject, String constraint) {
        if (direction == Direction.INPUT) {
            facts.require(subject, constraint);
        } else {
            facts.addOffered(subject, "has " + constraint);
        }
    }

    private static List<JsonNode> oneOrMany(JsonNode node) {
        return node.isValueNode() ? List.of(node) : node.valueStream().toList();
    }
}
