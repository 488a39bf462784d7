package dev.galley.system.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.function.BiConsumer;

/** Describes a JSON document for which there is no schema. */
final class JsonFacts {

    private JsonFacts() {}

    /** The fields and their types, which are the same whenever the request is made. */
    static void describeTypes(Facts facts, String subject, JsonNode json) {
        forEachValue(
                subject,
                json,
                (path, value) -> facts.addOffered(
                        path, "is " + value.getNodeType().name().toLowerCase(Locale.ROOT)));
    }

    static void describeValues(Facts facts, String subject, JsonNode json) {
        forEachValue(subject, json, (path, value) -> facts.addOffered(path, "is " + value));
    }

    /** Objects keep their place in a list. Plain values, such as roles, are a set that may gain members. */
    private static void forEachValue(String path, JsonNode json, BiConsumer<String, JsonNode> action) {
        if (json.isValueNode()) {
            action.accept(path, json);
        } else if (json.isObject()) {
            json.forEachEntry((name, field) -> forEachValue(path + "." + name, field, action));
        } else {
            for (int i = 0; i < json.size(); i++) {
                forEachValue(path + (json.get(i).isObject() ? "[" + i + "]" : "[]"), json.get(i), action);
            }
        }
    }
}
