package dev.galley.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;

/**
 * Finds what a reader of an exported history would see and no hash covers: a field that Galley does not write, or a value
 * that differs from the one that is hashed for it.
 */
final class UnhashedContent {

    private UnhashedContent() {}

    /** Outside the entries. {@code next} is null in a list of the history that fits on one page. */
    static Optional<String> in(JsonNode root, UUID articleId) {
        return firstNot(root, (name, value) -> switch (name) {
            case "articleId" -> articleId.toString().equals(value.textValue());
            case "length" -> value.canConvertToLong();
            case "head", "items", "next" -> true;
            default -> false;
        });
    }

    static Optional<String> in(JsonNode item, Entry hashed) {
        return firstNot(item, (name, value) -> switch (name) {
            case "sequence" -> value.isIntegralNumber() && value.canConvertToLong();
            case "time" -> hashed.time().toString().equals(value.textValue());
            // An empty actor is hashed like none.
            case "actor" ->
                value.isNull() || (isText(value) && !value.textValue().isEmpty());
            case "details" ->
                value.isObject()
                        && value.properties().stream()
                                .allMatch(detail -> isUnicode(detail.getKey()) && isText(detail.getValue()));
            case "action", "digest", "previous", "hash" -> isText(value);
            default -> false;
        });
    }

    /** The name is quoted as in JSON, so that it cannot pass for more lines of output. */
    private static Optional<String> firstNot(JsonNode object, BiPredicate<String, JsonNode> covered) {
        return object.properties().stream()
                .filter(field -> !covered.test(field.getKey(), field.getValue()))
                .findFirst()
                .map(field -> "no hash covers what its field " + TextNode.valueOf(field.getKey()) + " holds");
    }

    private static boolean isText(JsonNode value) {
        return value.isTextual() && isUnicode(value.textValue());
    }

    /** Half of a surrogate pair is hashed like a question mark. */
    private static boolean isUnicode(String text) {
        return UTF_8.newEncoder().canEncode(text);
    }
}
