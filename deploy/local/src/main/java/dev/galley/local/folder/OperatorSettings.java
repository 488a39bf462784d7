package dev.galley.local.folder;

import dev.galley.local.LaunchFailure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the operator has set for the services, in the environment or in the data folder's galley.properties. */
public final class OperatorSettings {

    private static final String JAVA_OPTIONS = "GALLEY_JAVA_OPTIONS";
    private static final Pattern VARIABLE = Pattern.compile("[A-Z][A-Z0-9_]*");
    private static final Pattern EXPORT = Pattern.compile("(?m)^[ \\t]*export[ \\t]+");
    private static final Pattern QUOTED = Pattern.compile("^([\"'])(.*)\\1$");

    private final Properties file;
    private final Map<String, String> environment;

    private OperatorSettings(Properties file, Map<String, String> environment) {
        this.file = file;
        this.environment = environment;
    }

    public static OperatorSettings read(Path path, Map<String, String> environment) throws IOException {
        var file = new Properties();
        if (Files.exists(path)) {
            try {
                file.load(new StringReader(EXPORT.matcher(TextFile.read(path)).replaceAll("")));
            } catch (IllegalArgumentException e) {
                throw new LaunchFailure(path + " has a malformed \\u escape. Write a backslash as \\\\.", e);
            }
        }
        // Spaces at the end of a line cannot be seen, and a value may have been quoted as for a shell.
        file.replaceAll((key, value) -> QUOTED.matcher(value.toString().strip()).replaceFirst("$2"));
        return new OperatorSettings(file, environment);
    }

    /** Whether this setting, named as an environment variable, has a value in either place. */
    public boolean has(String variable) {
        return environment.containsKey(variable)
                || file.stringPropertyNames().stream()
                        .map(key -> key.replaceAll("[^A-Za-z0-9]", "_").toUpperCase(Locale.ROOT))
                        .anyMatch(variable::equals);
    }

    /** The file's settings that are named as environment variables, except those that the environment sets too. */
    public Map<String, String> variables() {
        return file.stringPropertyNames().stream()
                .filter(key -> VARIABLE.matcher(key).matches() && !environment.containsKey(key))
                .collect(Collectors.toMap(key -> key, file::getProperty));
    }

    public List<String> javaOptions() {
        String options = environment
                .getOrDefault(JAVA_OPTIONS, file.getProperty(JAVA_OPTIONS, ""))
                .strip();
        return options.isEmpty() ? List.of() : List.of(options.split("\\s+"));
    }

    /** The file's settings in plain ASCII, which every reader of properties takes the same way. */
    public String asProperties() throws IOException {
        var text = new ByteArrayOutputStream();
        file.store(text, "A copy of galley.properties, replaced at each start");
        return text.toString(StandardCharsets.US_ASCII);
    }
}
