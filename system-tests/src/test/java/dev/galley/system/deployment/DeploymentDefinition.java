package dev.galley.system.deployment;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One way to deploy Galley, reduced to what its three services are given. */
interface DeploymentDefinition {

    List<String> SERVICES = List.of("article-service", "watermark-service", "notification-service");

    /**
     * One service's container.
     *
     * @param variables the image's and the deployment's, without secrets
     * @param secrets by the variable that each one fills
     */
    record Workload(String service, Map<String, String> variables, Map<String, Secret> secrets) {

        Stream<String> names() {
            return Stream.concat(variables.keySet().stream(), secrets.keySet().stream());
        }

        /** The {@code host:port} of all that it calls, by variable. */
        Map<String, String> calls() {
            return AddressSettings.calledBy(variables);
        }
    }

    record Secret(String key, boolean optional) {}

    static List<DeploymentDefinition> all() {
        return List.of(new ComposeFile(), new Overlay("trial"), new Overlay("production"));
    }

    Workload workload(String service);

    default List<Workload> workloads() {
        return SERVICES.stream().map(this::workload).toList();
    }
}
