package dev.galley.system.deployment;

import static dev.galley.testing.Prerequisites.require;
import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.ChildProcess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs {@code kubectl kustomize}, once for each folder. */
final class Kustomize {
    private static final Map<Path, List<JsonNode>> BUILT = new ConcurrentHashMap<>();

    private Kustomize() {}

    static List<JsonNode> build(Path folder) {
        return BUILT.computeIfAbsent(folder, unbuilt -> {
            // Kustomize 5 came with kubectl 1.27. Older ones refuse or misread the overlays.
            require(
                    kubectl("version", "--client")
                            .lines()
                            .anyMatch(line -> line.matches("Kustomize Version: v([5-9]|\\d\\d).*")),
                    "kubectl 1.27 or newer");
            return DeploymentFiles.yaml(kubectl("kustomize", folder.toString()));
        });
    }

    private static String kubectl(String command, String argument) {
        try (var kubectl =
                new ChildProcess(new ProcessBuilder(requireProgram("kubectl").toString(), command, argument))) {
            assertThat(kubectl.awaitExit()).as("%s", kubectl.output()).isZero();
            return String.join("\n", kubectl.output());
        }
    }
}
