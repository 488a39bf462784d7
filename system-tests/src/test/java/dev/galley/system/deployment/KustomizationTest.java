package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.Launcher;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KustomizationTest {

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production"})
    @EnabledIfSystemProperty(
            named = "galley.kubectl",
            matches = ".+",
            disabledReason = "Needs -Dgalley.kubectl=kubectl")
    void theTestsBuildAnOverlayAsKubectlDoes(String overlay) {
        Path folder = new Overlay(overlay).folder();
        var command = new ProcessBuilder(System.getProperty("galley.kubectl"), "kustomize", folder.toString());
        try (var kubectl = new Launcher(command)) {
            assertThat(kubectl.awaitExit()).as("%s", kubectl.output()).isZero();
            String withoutHashes =
                    String.join("\n", kubectl.output()).replaceAll("(?m)(name: .*)-[24-9bcdfghkmt]{10}$", "$1");

            assertThat(Kustomization.build(folder).stream().map(KustomizationTest::leaves))
                    .containsExactlyInAnyOrderElementsOf(Sources.yaml(withoutHashes).stream()
                            .map(KustomizationTest::leaves)
                            .toList());
        }
    }

    /** As text in which the order of fields and items does not count, since a merge may change it. */
    private static String leaves(JsonNode node) {
        List<String> parts = node.isObject()
                ? node.propertyStream()
                        .map(field -> field.getKey() + ": " + leaves(field.getValue()))
                        .toList()
                : node.valueStream().map(KustomizationTest::leaves).toList();
        return node.isContainerNode() ? parts.stream().sorted().toList().toString() : node.toString();
    }
}
