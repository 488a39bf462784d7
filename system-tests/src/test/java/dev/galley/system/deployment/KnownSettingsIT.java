package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.settings.KnownSettings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A service starts in spite of a misspelt optional setting, so starting it cannot find those. */
class KnownSettingsIT {

    private static final Map<String, Set<String>> KNOWN = new HashMap<>();

    @BeforeAll
    static void readThePackagedServices() throws IOException, ReflectiveOperationException {
        for (String service : DeploymentDefinition.SERVICES) {
            KNOWN.put(service, KnownSettings.of(service));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.DeploymentDefinition#all")
    void everyVariableIsASettingOfAServiceThatGetsIt(DeploymentDefinition deployment) {
        List<String> understood = deployment.workloads().stream()
                .flatMap(workload -> workload.names().filter(KNOWN.get(workload.service())::contains))
                .toList();

        assertThat(deployment.workloads().stream().flatMap(DeploymentDefinition.Workload::names))
                .filteredOn(name -> !understood.contains(name))
                .as("variables that no service reads")
                .isEmpty();
    }

    @Test
    void aSlipAnotherServicesSettingAndOneFixedAtBuildTimeAreNotKnown() {
        assertThat(KNOWN.get("watermark-service"))
                .contains("GALLEY_ENGINE_MAX_PAGES", "KAFKA_SASL_MECHANISM", "QUARKUS_SHUTDOWN_TIMEOUT")
                .doesNotContain("GALLEY_ENGINE_MAX_PAGE", "KAFKA_SASL_MECHANISMS", "QUARKUS_SHUTDOWN_TIME_OUT")
                .doesNotContain("GALLEY_SMTP_HOST", "QUARKUS_MANAGEMENT_ENABLED");
    }
}
