package dev.galley.testing.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.Json;
import java.net.http.HttpResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An answer, whose failed expectations show the request and the body. */
public record Response(HttpResponse<byte[]> raw) {

    public int status() {
        return raw.statusCode();
    }

    public @Nullable String header(String name) {
        return raw.headers().firstValue(name).orElse(null);
    }

    public byte[] bytes() {
        return raw.body();
    }

    public String body() {
        return new String(bytes(), UTF_8);
    }

    public JsonNode json() {
        return Json.parse(body());
    }

    /** The value at a JSON pointer such as {@code /author/username}, which must be there. */
    public String text(String pointer) {
        JsonNode value = json().at(pointer);
        assertThat(value.isMissingNode())
                .as("%s is missing from %s", pointer, this)
                .isFalse();
        return value.asText();
    }

    public String id() {
        return text("/id");
    }

    public List<JsonNode> items() {
        return json().required("items").valueStream().toList();
    }

    public Response expect(int status) {
        assertThat(status()).as("%s", this).isEqualTo(status);
        return this;
    }

    /** Expects an RFC 9457 problem with this status, whose body holds each of the given words. */
    public Response expectProblem(int status, String... mentions) {
        expect(status);
        assertThat(header("Content-Type")).as("%s", this).startsWith("application/problem+json");
        assertThat(text("/type")).isNotBlank();
        assertThat(text("/status")).isEqualTo(String.valueOf(status));
        for (String mention : mentions) {
            assertThat(body()).containsIgnoringCase(mention);
        }
        return this;
    }

    @Override
    public String toString() {
        String start = new String(bytes(), 0, Math.min(bytes().length, 600), UTF_8);
        return "%s %s -> %d %s".formatted(raw.request().method(), raw.uri(), status(), start);
    }
}
