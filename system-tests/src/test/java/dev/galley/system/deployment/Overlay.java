package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Checkout;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A Kustomize overlay, built and read into the Kubernetes model. */
final class Overlay implements DeploymentDefinition {

    private final String name;
    private final List<Object> objects;

    Overlay(String name) {
        this.name = name;
        this.objects = Kustomize.build(Checkout.ROOT.resolve("deploy/kubernetes/overlays/" + name)).stream()
                .map(KubernetesModel::parse)
                .toList();
    }

    static List<Overlay> both() {
        return List.of(new Overlay("trial"), new Overlay("production"));
    }

    <T> List<T> all(Class<T> type) {
        return objects.stream().filter(type::isInstance).map(type::cast).toList();
    }

    <T extends HasMetadata> T get(Class<T> type, String objectName) {
        return all(type).stream()
                .filter(object -> object.getMetadata().getName().equals(objectName))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " has no " + type.getSimpleName() + " " + objectName));
    }

    /** By the name of their Deployment or StatefulSet. */
    Map<String, PodTemplateSpec> pods() {
        Map<String, PodTemplateSpec> pods = new TreeMap<>();
        all(Deployment.class)
                .forEach(each ->
                        pods.put(each.getMetadata().getName(), each.getSpec().getTemplate()));
        all(StatefulSet.class)
                .forEach(each ->
                        pods.put(each.getMetadata().getName(), each.getSpec().getTemplate()));
        return pods;
    }

    Container container(String pod) {
        List<Container> containers = pods().get(pod).getSpec().getContainers();
        assertThat(containers).as("the containers of %s", pod).hasSize(1);
        return containers.get(0);
    }

    @Override
    public Workload workload(String service) {
        Container container = container(service);
        Map<String, String> variables = DeploymentFiles.imageVariables();
        Map<String, Secret> secrets = new HashMap<>();
        container
                .getEnvFrom()
                .forEach(source -> variables.putAll(
                        get(ConfigMap.class, source.getConfigMapRef().getName()).getData()));
        for (EnvVar variable : container.getEnv()) {
            if (variable.getValueFrom() == null) {
                variables.put(variable.getName(), variable.getValue());
            } else {
                SecretKeySelector secret = variable.getValueFrom().getSecretKeyRef();
                assertThat(secret.getName()).isEqualTo("galley");
                secrets.put(variable.getName(), new Secret(secret.getKey(), Boolean.TRUE.equals(secret.getOptional())));
            }
        }
        return new Workload(service, variables, secrets);
    }

    record Probe(int port, String path) {}

    /** What Prometheus and the kubelet ask of a service. */
    List<Probe> probes(String service) {
        Container container = container(service);
        Map<String, String> annotations = pods().get(service).getMetadata().getAnnotations();
        return List.of(
                new Probe(
                        Integer.parseInt(annotations.get("prometheus.io/port")), annotations.get("prometheus.io/path")),
                probe(container, container.getStartupProbe()),
                probe(container, container.getLivenessProbe()),
                probe(container, container.getReadinessProbe()));
    }

    /** The port that a container listens on at {@code host:port}, if there is one. */
    Optional<Integer> listenerAt(String host, int port) {
        return all(Service.class).stream()
                .filter(service -> service.getMetadata().getName().equals(host))
                .flatMap(service -> service.getSpec().getPorts().stream())
                .filter(offered -> offered.getPort() == port)
                .map(offered -> portNumber(container(host), offered.getTargetPort()))
                .findFirst();
    }

    static int portNumber(Container container, IntOrString port) {
        return container.getPorts().stream()
                .filter(declared -> declared.getName().equals(port.getStrVal()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(container.getImage() + " has no port named " + port.getValue()))
                .getContainerPort();
    }

    private static Probe probe(Container container, io.fabric8.kubernetes.api.model.Probe probe) {
        return new Probe(
                portNumber(container, probe.getHttpGet().getPort()),
                probe.getHttpGet().getPath());
    }

    @Override
    public String toString() {
        return name;
    }
}
