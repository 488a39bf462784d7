package dev.galley.articles.web.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Refusal;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fields of a posted form. */
public record Form(Map<String, List<String>> fields) {

    private static final int MAX_FIELDS = 200;

    /** Browsers send a line break as CR LF; it is kept as LF. */
    static Form parse(String encoded) {
        String[] pairs = encoded.split("&", MAX_FIELDS + 1);
        if (pairs.length > MAX_FIELDS) {
            throw new Refusal(Refusal.Kind.LIMIT_EXCEEDED, "A form has at most " + MAX_FIELDS + " fields");
        }
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String pair : pairs) {
            String[] halves = pair.split("=", 2);
            if (halves.length == 2) {
                fields.computeIfAbsent(decode(halves[0]), name -> new ArrayList<>())
                        .add(decode(halves[1]).replace("\r\n", "\n"));
            }
        }
        return new Form(fields);
    }

    /** As it was typed, and empty if the field is missing. */
    public String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    /** Empty if the field is missing or blank. */
    public Optional<String> optional(String name) {
        return Fields.optional(text(name));
    }

    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    /** A form may hold a password. */
    @Override
    public String toString() {
        return "Form" + fields.keySet();
    }

    private static String decode(String encoded) {
        try {
            return URLDecoder.decode(encoded, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(
                    Refusal.Kind.MALFORMED_REQUEST, "The form has a % that is not followed by two hex digits");
        }
    }
}
