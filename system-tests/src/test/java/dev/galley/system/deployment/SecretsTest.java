package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.testing.Checkout;
import dev.galley.testing.Prerequisites;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest {

    @TempDir
    Path folder;

    @Test
    void oneCommandMakesJustTheSecretsThatComposeAndTheTrialNeed() throws IOException {
        Map<String, String> made = makeSecrets();

        assertThat(ComposeFile.REQUIRED
                        .matcher(new ComposeFile().services().toString())
                        .results()
                        .map(use -> use.group(1)))
                .hasSameElementsAs(made.keySet());
        assertThat(references(new Overlay("trial"))
                        .filter(secret -> secret.getOptional() == null)
                        .map(SecretKeySelector::getKey))
                .isSubsetOf(made.keySet());
        assertThat(references(new Overlay("trial")).map(SecretKeySelector::getKey))
                .containsAll(made.keySet());
        assertThat(made.values()).doesNotHaveDuplicates().allMatch(secret -> secret.matches("\\p{XDigit}{48}"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-------");
    }

    @Test
    void whatTheFileHoldsIsKeptAndOnlyTheRestIsAdded() throws IOException {
        Files.writeString(file(), "# GALLEY_ADMIN_TOKEN=old\r\nGALLEY_PORT=8081\r\nPOSTGRES_PASSWORD=mine");

        Map<String, String> first = makeSecrets();

        assertThat(first)
                .containsEntry("GALLEY_PORT", "8081")
                .containsEntry("POSTGRES_PASSWORD", "mine")
                .containsKey("GALLEY_ADMIN_TOKEN");
        assertThat(makeSecrets()).isEqualTo(first);
    }

    @Test
    void theManualNamesEverySecretThatProductionRefersTo() {
        var production = new Overlay("production");
        Stream<String> forKeda =
                production.all(Keda.TriggerAuthentication.class).get(0).spec().secretTargetRef().stream()
                        .map(Keda.SecretParameter::key);

        assertThat(DeploymentFiles.text(Path.of("docs/deployment.md")))
                .contains(Stream.concat(forKeda, references(production).map(SecretKeySelector::getKey))
                        .map(key -> "`" + key + "`")
                        .toList());
    }

    private static Stream<SecretKeySelector> references(Overlay overlay) {
        return overlay.pods().keySet().stream()
                .flatMap(pod -> overlay.container(pod).getEnv().stream())
                .map(EnvVar::getValueFrom)
                .filter(Objects::nonNull)
                .map(source -> source.getSecretKeyRef());
    }

    private Map<String, String> makeSecrets() {
        List.of("bash", "find", "od").forEach(Prerequisites::requireProgram);
        var command =
                new ProcessBuilder(Checkout.ROOT.resolve("deploy/make-secrets").toString(), file().toString());
        try (var script = new ChildProcess(command)) {
            assertThat(script.awaitExit()).as("%s", script.output()).isZero();
        }
        return DeploymentFiles.variables(DeploymentFiles.text(file()).lines());
    }

    private Path file() {
        return folder.resolve("my secrets.env");
    }
}
