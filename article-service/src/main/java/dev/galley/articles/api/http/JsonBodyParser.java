package dev.galley.articles.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.type.LogicalType;
import dev.galley.articles.input.domain.Refusal;
import java.io.IOException;
import java.util.Collection;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parses JSON strictly, and says in the caller's terms what is wrong with it. */
public final class JsonBodyParser {

    /** Bounds what a body can grow to in memory. The longest list of recipients needs an eighth of this. */
    private static final int MAX_TOKENS = 1_000_000;

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .build())
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    static {
        JSON.coercionConfigFor(LogicalType.Textual)
                .setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail);
    }

    private JsonBodyParser() {}

    /** No body at all counts as an empty object. */
    public static <T> T parse(byte[] bytes, Class<T> type) {
        try {
            T parsed = JSON.readValue(bytes.length == 0 ? "{}".getBytes(UTF_8) : bytes, type);
            if (parsed == null) {
                throw notAnObject();
            }
            return parsed;
        } catch (UnrecognizedPropertyException e) {
            throw Refusal.invalid(
                    fieldOf(e),
                    "is not a field of this request; its fields are " + new TreeSet<>(e.getKnownPropertyIds()));
        } catch (MismatchedInputException e) {
            throw e.getPath().isEmpty()
                    ? notAnObject()
                    : Refusal.invalid(fieldOf(e), "must be " + typeNameOf(e.getTargetType()));
        } catch (IOException e) {
            if (e instanceof StreamConstraintsException || e.getCause() instanceof StreamConstraintsException) {
                throw new Refusal(
                        Refusal.Kind.LIMIT_EXCEEDED,
                        "The body has more than " + MAX_TOKENS + " JSON tokens, or nests too deep");
            }
            throw new Refusal(Refusal.Kind.MALFORMED_REQUEST, "The body is not valid JSON" + locationOf(e));
        }
    }

    private static Refusal notAnObject() {
        return new Refusal(Refusal.Kind.MALFORMED_REQUEST, "The body must be one JSON object");
    }

    private static String fieldOf(JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .substring(1);
    }

    private static String typeNameOf(@Nullable Class<?> type) {
        if (type == null || type == String.class) {
            return "a string";
        }
        return Collection.class.isAssignableFrom(type) ? "an array" : "an object";
    }

    private static String locationOf(IOException failure) {
        if (failure instanceof JsonProcessingException json && json.getLocation() != null) {
            JsonLocation place = json.getLocation();
            return " at line %d, column %d: %s"
                    .formatted(
                            place.getLineNr(),
                            place.getColumnNr(),
                            String.valueOf(json.getOriginalMessage())
                                    .replaceFirst("(?s)(: was expecting| \\(start marker).*", ""));
        }
        return "";
    }
}
