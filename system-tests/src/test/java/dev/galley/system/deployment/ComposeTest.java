package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.Checkout;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComposeTest {

    private static final Set<String> KEYS = Set.of(
            "image",
            "build",
            "entrypoint",
            "command",
            "environment",
            "env_file",
            "ports",
            "volumes",
            "depends_on",
            "healthcheck",
            "restart",
            "read_only",
            "cap_drop",
            "security_opt",
            "stop_grace_period",
            "mem_limit",
            "shm_size");

    private final ComposeFile compose = new ComposeFile();
    private final JsonNode services = compose.services();

    @Test
    void everyServiceHasAHealthCheckAndOnlyKnownKeys() {
        assertThat(services).hasSize(7).allSatisfy(service -> {
            assertThat(keys(service)).isSubsetOf(KEYS);
            assertThat(keys(service.required("healthcheck")))
                    .contains("test")
                    .isSubsetOf("test", "interval", "timeout", "retries", "start_period");
            assertThat(keys(service.path("depends_on"))).isSubsetOf(keys(services));
        });
    }

    @Test
    void eachServerIsPinnedToTheTrialsVersionAndKeepsItsDataInAVolume() {
        var trial = new Overlay("trial");

        assertThat(keys(services))
                .filteredOn(name -> !DeploymentDefinition.SERVICES.contains(name))
                .hasSize(4)
                .allSatisfy(name -> {
                    assertThat(services.get(name).get("image").asText())
                            .matches(".*:v?\\d+(\\.\\d+)+")
                            .isEqualTo(trial.container(name).getImage());
                    assertThat(texts("volumes", services.get(name))).anyMatch(volume -> volume.startsWith(name + ":/"));
                    assertThat(keys(compose.volumes())).contains(name);
                });
    }

    @Test
    void eachServiceIsBuiltFromItsOwnModuleUnderTheNameThatTheTrialUses() {
        var trial = new Overlay("trial");

        assertThat(DeploymentDefinition.SERVICES).allSatisfy(name -> {
            assertThat(services.get(name).at("/build/args/SERVICE").asText()).isEqualTo(name);
            assertThat(services.get(name).get("image").asText())
                    .isEqualTo(trial.container(name).getImage());
        });
    }

    @Test
    void portsArePublishedOnLoopbackAndThePublicUrlLeadsToTheApi() {
        Map<String, String> settings = compose.workload("article-service").variables();

        assertThat(services.valueStream().flatMap(service -> texts("ports", service)))
                .allMatch(port -> port.startsWith("127.0.0.1:"));
        assertThat(texts("ports", services.get("article-service")).map(ComposeFile::withDefaults))
                .containsExactly(URI.create(settings.get("GALLEY_PUBLIC_URL")).getAuthority() + ":"
                        + settings.get("QUARKUS_HTTP_PORT"));
    }

    @Test
    void theFilesItTakesFromTheCheckoutExist() {
        assertThat(services.valueStream()
                        .flatMap(service -> Stream.concat(
                                texts("env_file", service),
                                texts("volumes", service).filter(volume -> volume.startsWith("."))))
                        .map(mount -> Checkout.ROOT.resolve(mount.replaceFirst(":.*", ""))))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file).exists());
    }

    @Test
    void noSecretHasAValueOrADefault() {
        assertThat(services.valueStream()
                        .flatMap(service -> service.path("environment").propertyStream()))
                .filteredOn(variable -> variable.getKey().matches(".*(PASSWORD|SECRETS?|TOKEN|KEY)"))
                .isNotEmpty()
                .allSatisfy(variable -> assertThat(variable.getValue().asText()).matches(ComposeFile.SECRET));
    }

    private static List<String> keys(JsonNode node) {
        return node.propertyStream().map(Map.Entry::getKey).toList();
    }

    private static Stream<String> texts(String list, JsonNode service) {
        return service.path(list).valueStream().map(JsonNode::asText);
    }
}
