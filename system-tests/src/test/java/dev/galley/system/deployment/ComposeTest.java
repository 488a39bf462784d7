package dev.galley.system.deployment;

import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.ChildProcess;
import dev.galley.testing.Checkout;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposeTest {

    private final ComposeFile compose = new ComposeFile();
    private final JsonNode services = compose.services();

    @Test
    void composeAcceptsTheFileOnceItHasTheSecrets(@TempDir Path folder) {
        String config = requireProgram("docker-compose") + " --env-file \"$0\" config --quiet";

        assertThat(bash("touch \"$0\"; ! " + config, folder))
                .anyMatch(line -> line.contains("run deploy/make-secrets"));
        assertThat(bash("deploy/make-secrets \"$0\" >/dev/null && " + config, folder))
                .isEmpty();
    }

    @Test
    void everyContainerHasAHealthCheckAndTimeToStop() {
        assertThat(services)
                .isNotEmpty()
                .allSatisfy(service -> assertThat(keys(service)).contains("healthcheck", "stop_grace_period"));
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
    void watermarkServiceSharesItsOnlyNetworkWithWhatItNeedsAndNothingElse() {
        assertThat(texts("networks", services.get("watermark-service"))).containsExactly("marking");
        assertThat(keys(services))
                .filteredOn(name -> texts("networks", services.get(name)).anyMatch("marking"::equals))
                .containsExactlyInAnyOrder("watermark-service", "article-service", "kafka", "s3");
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

    /** {@code $0} is a file in the folder. No Docker engine is needed, so none is within reach. */
    private static List<String> bash(String script, Path folder) {
        var command = new ProcessBuilder(
                        "bash", "-c", script, folder.resolve("env").toString())
                .directory(Checkout.ROOT.toFile());
        command.environment().put("DOCKER_HOST", "unix://" + folder.resolve("absent"));
        try (var shell = new ChildProcess(command)) {
            assertThat(shell.awaitExit()).as("%s", shell.output()).isZero();
            return shell.output();
        }
    }

    private static List<String> keys(JsonNode node) {
        return node.propertyStream().map(Map.Entry::getKey).toList();
    }

    private static Stream<String> texts(String list, JsonNode service) {
        return service.path(list).valueStream().map(JsonNode::asText);
    }
}
