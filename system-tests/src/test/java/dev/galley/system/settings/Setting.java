package dev.galley.system.settings;

import java.util.Locale;

/** A setting's default, by the name of its environment variable. */
public record Setting(String variable, String defaultValue) {
    public static final String REQUIRED = "(required)";

    /** Also for a default that is worked out when the service runs. */
    public static final String OPTIONAL = "(optional)";

    static String variableOf(String property) {
        return property.replaceAll("([a-z0-9])([A-Z])", "$1_$2")
                .replaceAll("[.-]", "_")
                .toUpperCase(Locale.ROOT);
    }
}
