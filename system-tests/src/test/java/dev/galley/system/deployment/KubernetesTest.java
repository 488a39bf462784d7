package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Namespace;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceAccount;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** To make an {@link Overlay} is to parse all of its manifests strictly. */
class KubernetesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            readOnlyRootFilesystem: true | readOnlyRootFileSystem: true   | readOnlyRootFileSystem
            readOnlyRootFilesystem: true | readOnlyRootFilesystem: "true" | Cannot coerce
            scrape: "true"               | scrape: true                   | Cannot coerce
            apiVersion: apps/v1          | apiVersion: apps/v1beta1       | apps/v1beta1
            runAsGroup                   | runAsUser                      | duplicate key
            """)
    void theParserRefusesASlip(String right, String wrong, String complaint) {
        String manifest = DeploymentFiles.text(Path.of("deploy/kubernetes/base/every-service.yaml"));

        assertThatThrownBy(() -> KubernetesModel.parse(
                        DeploymentFiles.yaml(manifest.replace(right, wrong)).get(0)))
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void everyPodMeetsTheRestrictedProfileOnAReadOnlyRoot(Overlay overlay) {
        assertThat(overlay.get(Namespace.class, "galley").getMetadata().getLabels())
                .containsEntry("pod-security.kubernetes.io/enforce", "restricted");
        assertThat(overlay.pods()).allSatisfy((name, template) -> {
            PodSpec pod = template.getSpec();
            assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(pod.getSecurityContext().getRunAsUser()).isPositive();
            assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
            assertThat(Stream.of(pod.getHostNetwork(), pod.getHostPID(), pod.getHostIPC()))
                    .containsOnlyNulls();
            assertThat(pod.getInitContainers()).isEmpty();
            assertThat(pod.getVolumes()).allMatch(KubernetesTest::isPlain);
            assertThat(List.of(pod.getAutomountServiceAccountToken(), pod.getEnableServiceLinks()))
                    .containsOnly(false);
            assertThat(overlay.container(name).getSecurityContext())
                    .returns(false, context -> context.getAllowPrivilegeEscalation())
                    .returns(true, context -> context.getReadOnlyRootFilesystem())
                    .returns(null, context -> context.getPrivileged())
                    .returns(
                            List.of("ALL"), context -> context.getCapabilities().getDrop())
                    .returns(List.of(), context -> context.getCapabilities().getAdd());
        });
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void everyContainerAsksForResourcesWithinItsLimit(Overlay overlay) {
        assertThat(overlay.pods().keySet().stream().map(overlay::container).map(Container::getResources))
                .allSatisfy(resources -> {
                    assertThat(resources.getRequests().get("cpu").getNumericalAmount())
                            .isPositive();
                    assertThat(resources.getRequests().get("memory").getNumericalAmount())
                            .isLessThanOrEqualTo(
                                    resources.getLimits().get("memory").getNumericalAmount());
                });
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void eachSelectorFindsItsOwnPodsAndNoOthers(Overlay overlay) {
        for (String name : overlay.pods().keySet()) {
            Service service = overlay.get(Service.class, name);
            assertThat(podsWith(overlay, service.getSpec().getSelector())).containsExactly(name);
            service.getSpec()
                    .getPorts()
                    .forEach(port -> Overlay.portNumber(overlay.container(name), port.getTargetPort()));
            if (DeploymentDefinition.SERVICES.contains(name)) {
                assertThat(List.of(
                                overlay.get(Deployment.class, name).getSpec().getSelector(),
                                overlay.get(PodDisruptionBudget.class, name)
                                        .getSpec()
                                        .getSelector()))
                        .allSatisfy(selector -> assertThat(podsWith(overlay, selector.getMatchLabels()))
                                .containsExactly(name));
            } else {
                assertThat(podsWith(
                                overlay,
                                overlay.get(StatefulSet.class, name)
                                        .getSpec()
                                        .getSelector()
                                        .getMatchLabels()))
                        .containsExactly(name);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void whatAPodRefersToExists(Overlay overlay) {
        assertThat(overlay.pods()).allSatisfy((name, template) -> {
            PodSpec pod = template.getSpec();
            Stream<String> claims = overlay.all(StatefulSet.class).stream()
                    .filter(set -> set.getMetadata().getName().equals(name))
                    .flatMap(set -> set.getSpec().getVolumeClaimTemplates().stream())
                    .map(claim -> claim.getMetadata().getName());
            assertThat(overlay.container(name).getVolumeMounts())
                    .extracting(VolumeMount::getName)
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(claims, pod.getVolumes().stream().map(Volume::getName))
                                    .toList());
            overlay.container(name)
                    .getEnvFrom()
                    .forEach(source -> overlay.get(
                            ConfigMap.class, source.getConfigMapRef().getName()));
            pod.getVolumes().stream()
                    .filter(volume -> volume.getConfigMap() != null)
                    .forEach(volume ->
                            overlay.get(ConfigMap.class, volume.getConfigMap().getName()));
            if (DeploymentDefinition.SERVICES.contains(name)) {
                overlay.get(ServiceAccount.class, pod.getServiceAccountName());
            }
        });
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

    private static List<String> podsWith(Overlay overlay, Map<String, String> labels) {
        return overlay.pods().keySet().stream()
                .filter(pod -> new NetworkPolicies(overlay).selects(labels, pod))
                .toList();
    }

    private static boolean isPlain(Volume volume) {
        return volume.getEmptyDir() != null || volume.getConfigMap() != null || volume.getSecret() != null;
    }
}
