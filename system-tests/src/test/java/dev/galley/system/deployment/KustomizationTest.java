package dev.galley.system.deployment;

import static dev.galley.testing.Prerequisites.require;
import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.ChildProcess;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KustomizationTest {

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    void theTestsBuildAnOverlayAsKubectlDoes(String overlay) {
        Path folder = new Overlay(overlay).folder();
        var command = new ProcessBuilder(kubectl(), "kustomize", folder.toString());
        try (var kubectl = new ChildProcess(command)) {
            assertThat(kubectl.awaitExit()).as("%s", kubectl.output()).isZero();
            String withoutHashes =
                    String.join("\n", kubectl.output()).replaceAll("(?m)(name: .*)-[24-9bcdfghkmt]{10}$", "$1");

            assertThat(Kustomization.build(folder).stream().map(KustomizationTest::canonicalText))
                    .containsExactlyInAnyOrderElementsOf(DeploymentFiles.yaml(withoutHashes).stream()
                            .map(KustomizationTest::canonicalText)
                            .toList());
        }
    }

    /** Kustomize 5 came with kubectl 1.27. Older ones refuse or misread the overlays. */
    private static String kubectl() {
        String program = requireProgram("kubectl").toString();
        try (var version = new ChildProcess(new ProcessBuilder(program, "version", "--client"))) {
            version.awaitExit();
            require(
                    version.output().stream().anyMatch(line -> line.matches("Kustomize Version: v([5-9]|\\d\\d).*")),
                    "kubectl 1.27 or newer");
        }
        return program;
    }

    /** As text in which the order of fields and items does not count, since a merge may change it. */
    private static String canonicalText(JsonNode node) {
        List<String> parts = node.isObject()
                ? node.propertyStream()
                        .map(field -> field.getKey() + ": " + canonicalText(field.getValue()))
                        .toList()
                : node.valueStream().map(KustomizationTest::canonicalText).toList();
        return node.isContainerNode() ? parts.stream().sorted().toList().toString() : node.toString();
    }
}
