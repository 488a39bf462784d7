package dev.galley.system.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** docker-compose.yml, with nothing but secrets in its {@code .env}. */
final class ComposeFile implements DeploymentDefinition {

    /** A value from {@code .env} that has no default. The second group is there if it is required. */
    static final Pattern SECRET = Pattern.compile("\\$\\{(\\w+):(?:-|(\\?[^}]+))}");

    private static final Pattern WITH_DEFAULT = Pattern.compile("\\$\\{\\w+:-([^}]*)}");

    private final JsonNode file = DeploymentFiles.yaml(DeploymentFiles.text(Path.of("docker-compose.yml")))
            .get(0);

    JsonNode services() {
        return file.required("services");
    }

    JsonNode volumes() {
        return file.required("volumes");
    }

    @Override
    public Workload workload(String service) {
        JsonNode definition = services().required(service);
        Map<String, String> variables = DeploymentFiles.imageVariables();
        Map<String, Secret> secrets = new HashMap<>();
        definition.required("environment").forEachEntry((name, value) -> {
            Matcher secret = SECRET.matcher(value.asText());
            if (secret.matches()) {
                secrets.put(name, new Secret(secret.group(1), secret.group(2) == null));
            } else {
                variables.put(name, withDefaults(value.asText()));
            }
        });
        return new Workload(service, variables, secrets);
    }

    static String withDefaults(String text) {
        return WITH_DEFAULT.matcher(text).replaceAll("$1");
    }

    @Override
    public String toString() {
        return "compose";
    }
}
