package dev.galley.system.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.testing.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** Reads the files that describe a deployment. A relative path starts at the checkout. */
final class DeploymentFiles {

    private static final ObjectMapper JSON = new ObjectMapper();

    private DeploymentFiles() {}

    static String text(Path file) {
        try {
            return Files.readString(Checkout.ROOT.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each document, with its anchors resolved. A key that stands twice is refused. */
    static List<JsonNode> yaml(String text) {
        var options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        List<JsonNode> documents = new ArrayList<>();
        new Yaml(new SafeConstructor(options)).loadAll(text).forEach(each -> documents.add(JSON.valueToTree(each)));
        return documents;
    }

    /** Lines of {@code NAME=value}, among comments. */
    static Map<String, String> variables(Stream<String> lines) {
        Map<String, String> variables = new LinkedHashMap<>();
        lines.filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("=", 2))
                .forEach(pair -> variables.put(pair[0], pair[1]));
        return variables;
    }

    /** The settings that the Dockerfile gives every service. */
    static Map<String, String> imageVariables() {
        return variables(text(Path.of("Dockerfile"))
                .lines()
                .filter(line -> line.startsWith("ENV ") && !line.startsWith("ENV HOME="))
                .map(line -> line.substring("ENV ".length())));
    }
}
