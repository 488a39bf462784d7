package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.ResourceRequirements;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manifests promise, and a cluster would run without. */
class KubernetesTest {

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void everyPodIsHeldToTheRestrictedProfileAndHasAReadOnlyRootAndNoToken(Overlay overlay) {
        assertThat(overlay.get(Namespace.class, "galley").getMetadata().getLabels())
                .containsEntry("pod-security.kubernetes.io/enforce", "restricted")
                .containsEntry("pod-security.kubernetes.io/warn", "restricted");

        assertThat(overlay.pods()).allSatisfy((name, template) -> {
            assertThat(template.getSpec().getAutomountServiceAccountToken()).isFalse();
            assertThat(overlay.container(name).getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
        });
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void everyContainerHasACpuRequestAndAMemoryLimit(Overlay overlay) {
        assertThat(overlay.pods().keySet()).isNotEmpty().allSatisfy(name -> {
            ResourceRequirements resources = overlay.container(name).getResources();
            assertThat(resources.getRequests()).containsKey("cpu");
            assertThat(resources.getLimits()).containsKey("memory");
        });
    }

    @Test
    void eachServicesDisruptionBudgetCoversItsPods() {
        var production = new Overlay("production");

        assertThat(DeploymentDefinition.SERVICES)
                .allSatisfy(service -> assertThat(production
                                .get(PodDisruptionBudget.class, service)
                                .getSpec()
                                .getSelector())
                        .isEqualTo(production
                                .get(Deployment.class, service)
                                .getSpec()
                                .getSelector()));
    }

    @Test
    void theFilesThatProductionsSettingsNameAreMounted() {
        var production = new Overlay("production");
        for (String service : DeploymentDefinition.SERVICES) {
            List<String> mounted = production.container(service).getVolumeMounts().stream()
                    .flatMap(mount -> production.pods().get(service).getSpec().getVolumes().stream()
                            .filter(volume -> volume.getName().equals(mount.getName()) && volume.getSecret() != null)
                            .flatMap(volume -> volume.getSecret().getItems().stream())
                            .map(item -> mount.getMountPath() + "/" + item.getPath()))
                    .toList();

            assertThat(production.workload(service).variables().values())
                    .filteredOn(value -> value.startsWith("/"))
                    .hasSameElementsAs(mounted);
        }
    }
}
