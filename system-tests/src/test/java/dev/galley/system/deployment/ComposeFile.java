package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        JsonNode check = definition.requiredAt("/healthcheck/test");
        assertThat(check.get(1).asText()).isEqualTo("/opt/galley/probe");
        int management = Integer.parseInt(variables.get("QUARKUS_MANAGEMENT_PORT"));
        return new Workload(
                service,
                variables,
                secrets,
                List.of(new Probe(management, check.get(2).asText(), true)));
    }

    /** A service's port is its setting. A server's is one that its own definition names. */
    @Override
    public Optional<Integer> listenerAt(String host, int port) {
        boolean listens = SERVICES.contains(host)
                || Pattern.compile("[:=]" + port + "\\b")
                        .matcher(services().path(host).toString())
                        .find();
        return listens ? Optional.of(port) : Optional.empty();
    }

    @Override
    public boolean usesOutsideServers() {
        return false;
    }

    static String withDefaults(String text) {
        return WITH_DEFAULT.matcher(text).replaceAll("$1");
    }

    @Override
    public String toString() {
        return "compose";
    }
}
