package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.IngressSpec;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkTest {

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void theNetworkLetsEachServiceReachWhatItsSettingsName(Overlay overlay) {
        for (String service : DeploymentDefinition.SERVICES) {
            assertThat(overlay.workload(service).calls().values())
                    .as("what %s calls", service)
                    .isNotEmpty()
                    .allMatch(address -> new NetworkPolicies(overlay)
                            .allows(service, AddressSettings.host(address), AddressSettings.port(address)));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.galley.system.deployment.Overlay#both")
    void onlyThePublicPortIsOpenToStrangersAndTheManagementPortsToMonitoring(Overlay overlay) {
        var policies = new NetworkPolicies(overlay);

        assertThat(overlay.pods().keySet().stream()
                        .flatMap(pod -> overlay.container(pod).getPorts().stream()
                                .filter(port -> policies.allows("stranger", pod, port.getContainerPort()))
                                .map(port -> pod + " " + port.getName())))
                .containsExactly("article-service http");
        assertThat(DeploymentDefinition.SERVICES)
                .allMatch(service -> policies.allows("monitoring", service, 9000))
                .noneMatch(service -> policies.allows(service, "stranger", 80));
        assertThat(policies.allows("watermark-service", "notification-service", 8080))
                .isFalse();
    }

    @Test
    void productionServesItsPublicUrlOverTlsFromArticleService() {
        var production = new Overlay("production");
        IngressSpec ingress = production.get(Ingress.class, "galley").getSpec();
        String host = URI.create(
                        production.workload("article-service").variables().get("GALLEY_PUBLIC_URL"))
                .getHost();

        assertThat(ingress.getTls()).singleElement().returns(List.of(host), tls -> tls.getHosts());
        assertThat(ingress.getRules()).singleElement().satisfies(rule -> {
            var backend = rule.getHttp().getPaths().get(0).getBackend().getService();
            assertThat(List.of(rule.getHost(), backend.getName())).containsExactly(host, "article-service");
            assertThat(production
                            .get(Service.class, "article-service")
                            .getSpec()
                            .getPorts())
                    .extracting(ServicePort::getName)
                    .contains(backend.getPort().getName());
        });
    }
}
