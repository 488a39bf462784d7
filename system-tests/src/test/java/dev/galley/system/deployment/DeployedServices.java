package dev.galley.system.deployment;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.operations.JavaProcess;
import dev.galley.testing.Checkout;
import dev.galley.testing.FreePorts;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The three packaged services with an overlay's variables and no others. Only addresses, secrets and mounted files are
 * replaced.
 */
final class DeployedServices {

    private final Overlay deployment;
    private final Path folder;
    private final URI publicUrl;
    private final TlsServers substitutes;

    /** By a service's name and the port that it has in its container. */
    private final Map<String, Integer> ports = new HashMap<>();

    private final Map<String, JavaProcess> processes = new HashMap<>();

    /** Logs and temporary files go into {@code folder}. */
    DeployedServices(Overlay deployment, Path folder, URI publicUrl, TlsServers substitutes) {
        this.deployment = deployment;
        this.folder = folder;
        this.publicUrl = publicUrl;
        this.substitutes = substitutes;
    }

    void startAndAwaitProbes() throws IOException {
        start();
        for (DeploymentDefinition.Workload workload : deployment.workloads()) {
            for (Overlay.Probe probe : deployment.probes(workload.service())) {
                assertThat(probe.port()).hasToString(workload.variables().get("QUARKUS_MANAGEMENT_PORT"));
                awaitSuccess(workload.service(), probe);
            }
        }
    }

    /** The URL of article-service's API. */
    String api() {
        return url(
                        "article-service",
                        deployment.listenerAt("article-service", 8080).orElseThrow()) + "/api/v1";
    }

    private void start() throws IOException {
        Files.createDirectories(folder.resolve("logs"));
        for (DeploymentDefinition.Workload workload : deployment.workloads()) {
            String service = workload.service();
            Path scratch = Files.createDirectories(folder.resolve("scratch/" + deployment + "-" + service));
            processes.put(
                    service,
                    new JavaProcess(
                            log(service),
                            scratch,
                            environment(workload),
                            "@" + Checkout.ROOT.resolve("deploy/images/" + service + ".options"),
                            "-Djava.io.tmpdir=" + scratch,
                            "-jar",
                            Checkout.jarOf(service)));
        }
    }

    /** Gives up at once if the service has ended or does not know the path. */
    private void awaitSuccess(String service, Overlay.Probe probe) {
        eventually(service + " passes " + probe + " (see " + log(service) + ")")
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(250))
                .ignoreExceptionsInstanceOf(IllegalStateException.class)
                .until(() -> call(service, probe).status() == 200);
    }

    private String url(String service, int containerPort) {
        return "http://" + address(service, containerPort);
    }

    void kill() {
        processes.values().forEach(JavaProcess::close);
    }

    private Response call(String service, Overlay.Probe probe) {
        assertThat(processes.get(service).handle().isAlive())
                .withFailMessage(
                        () -> service + " has ended:\n" + processes.get(service).log())
                .isTrue();
        Response answer = new Client(publicUrl, Map.of()).get(url(service, probe.port()) + probe.path());
        assertThat(answer.status()).as("%s's answer to %s", service, probe).isIn(200, 503);
        return answer;
    }

    private Map<String, String> environment(DeploymentDefinition.Workload workload) {
        Map<String, String> variables = new HashMap<>(workload.variables());
        for (String listener : List.of("QUARKUS_HTTP", "QUARKUS_MANAGEMENT")) {
            assertThat(variables.put(listener + "_HOST", "127.0.0.1")).isEqualTo("0.0.0.0");
            String address = address(workload.service(), Integer.parseInt(variables.get(listener + "_PORT")));
            variables.put(listener + "_PORT", String.valueOf(AddressSettings.port(address)));
        }
        workload.calls().forEach((name, address) -> AddressSettings.redirect(variables, name, substituteFor(address)));
        variables.replace("GALLEY_PUBLIC_URL", publicUrl.toString());
        variables.replaceAll(
                (name, value) -> value.startsWith("/") ? substitutes.authority().toString() : value);
        workload.secrets()
                .forEach((name, secret) -> substitutes
                        .secret(secret.key())
                        .ifPresentOrElse(
                                value -> variables.put(name, value),
                                () -> assertThat(secret.optional())
                                        .as("%s, which nothing provides, is optional", secret)
                                        .isTrue()));
        return variables;
    }

    private String substituteFor(String address) {
        String host = AddressSettings.host(address);
        if (host.endsWith(".example.org")) {
            return substitutes.server(host.replace(".example.org", ""));
        }
        int port = deployment
                .listenerAt(host, AddressSettings.port(address))
                .orElseThrow(() -> new AssertionError("Nothing in " + deployment + " listens at " + address));
        return address(host, port);
    }

    private String address(String service, int containerPort) {
        return "127.0.0.1:" + ports.computeIfAbsent(service + ":" + containerPort, key -> FreePorts.next());
    }

    private Path log(String service) {
        return folder.resolve("logs/" + service + "-" + deployment + ".log");
    }
}
