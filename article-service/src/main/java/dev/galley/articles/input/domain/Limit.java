package dev.galley.articles.input.domain;

import java.util.Map;

/** An upper bound that an operator can set as {@code galley.limits.<name>}. */
public record Limit(String name, long max, String unit) {

    public void check(String what, long amount) {
        if (amount > max) {
            throw exceededBy(what);
        }
    }

    public Refusal exceededBy(String what) {
        String detail = "%s is over the limit of %d %s (galley.limits.%s)".formatted(what, max, unit, name);
        return new Refusal(Refusal.Kind.LIMIT_EXCEEDED, detail, Map.of("limit", name, "most", max));
    }
}
