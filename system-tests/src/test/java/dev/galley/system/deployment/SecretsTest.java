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
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SecretsTest {

    private static final List<String> SHARED =
            List.of("GALLEY_SERVICE_SECRET", "GALLEY_STORAGE_ACCESS_KEY", "GALLEY_STORAGE_SECRET_KEY");
    private static final List<String> IN_EVERY_FILE = List.of(
            "GALLEY_ADMIN_TOKEN",
            "GALLEY_ADMIN_PASSWORD",
            "GALLEY_LINK_SECRETS",
            "ARTICLES_DATABASE_PASSWORD",
            "NOTIFICATIONS_DATABASE_PASSWORD",
            "POSTGRES_PASSWORD");

    @TempDir
    Path folder;

    @Test
    void oneCommandMakesJustTheSecretsThatComposeAndTheTrialNeed() throws IOException {
        Map<String, String> made = makeSecrets();

        assertThat(ComposeFile.SECRET
                        .matcher(new ComposeFile().services().toString())
                        .results()
                        .map(use -> use.group(1))
                        .filter(key -> !SHARED.contains(key)))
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
    void aFileWithSharedSecretsGetsNoSeparateOnesThatItsReplicasWouldRefuse() throws IOException {
        List<String> released =
                Stream.concat(IN_EVERY_FILE.stream(), SHARED.stream()).toList();
        Files.write(file(), released.stream().map(key -> key + "=mine").toList());

        assertThat(makeSecrets()).containsOnlyKeys(released);
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.DeploymentDefinition#all")
    void theSharedSecretsStillReachTheServicesAndNoSeparateOneIsRequired(DeploymentDefinition deployment) {
        assertThat(deployment.workloads()).allSatisfy(workload -> {
            List<String> needed = workload.service().equals("notification-service") ? SHARED.subList(0, 1) : SHARED;
            assertThat(needed)
                    .allSatisfy(key -> assertThat(workload.secrets())
                            .containsEntry(key, new DeploymentDefinition.Secret(key, true)));
            assertThat(workload.secrets().values())
                    .filteredOn(secret -> secret.key().matches("GALLEY_SERVICE_.*|.*_STORAGE_.*"))
                    .allMatch(DeploymentDefinition.Secret::optional);
        });
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.DeploymentDefinition#all")
    void eachServiceGetsOnlyItsOwnOfTheSecretsOfANewFile(DeploymentDefinition deployment) throws IOException {
        Set<String> made = makeSecrets().keySet();

        assertThat(secretsOf(deployment, "watermark-service"))
                .filteredOn(made::contains)
                .containsExactlyInAnyOrder(
                        "GALLEY_SERVICE_WATERMARK_SECRETS",
                        "WATERMARK_STORAGE_ACCESS_KEY",
                        "WATERMARK_STORAGE_SECRET_KEY");
        assertThat(secretsOf(deployment, "notification-service"))
                .filteredOn(made::contains)
                .containsExactlyInAnyOrder(
                        "GALLEY_SERVICE_NOTIFICATION_SECRETS",
                        "GALLEY_LINK_SECRETS",
                        "NOTIFICATIONS_DATABASE_PASSWORD");
        assertThat(secretsOf(deployment, "article-service"))
                .contains(
                        "GALLEY_SERVICE_ARTICLE_SECRETS",
                        "GALLEY_SERVICE_WATERMARK_SECRETS",
                        "GALLEY_SERVICE_NOTIFICATION_SECRETS",
                        "ARTICLE_STORAGE_ACCESS_KEY",
                        "ARTICLE_STORAGE_SECRET_KEY")
                .doesNotContain("WATERMARK_STORAGE_SECRET_KEY");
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

    private static Stream<String> secretsOf(DeploymentDefinition deployment, String service) {
        return deployment.workload(service).secrets().values().stream().map(DeploymentDefinition.Secret::key);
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
