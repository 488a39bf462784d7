package dev.galley.system.deployment;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Launcher;
import dev.galley.system.harness.Response;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The three packaged services with a setup's variables and no others. Only addresses, secrets and mounted files are
 * replaced, by those of a running Galley, so that they are further replicas of its services.
 */
final class Rehearsal {

    private final Setup setup;
    private final Galley galley;
    private final StandIns standIns;

    /** By a service's name and the port that it has in its container. */
    private final Map<String, Integer> ports = new HashMap<>();

    private final Map<String, Launcher> processes = new HashMap<>();
    private final Map<String, Map<String, String>> environments = new HashMap<>();

    Rehearsal(Setup setup, Galley galley) {
        this.setup = setup;
        this.galley = galley;
        this.standIns = new StandIns(galley);
    }

    void start() throws IOException {
        for (Setup.Workload workload : setup.workloads()) {
            String service = workload.service();
            Path scratch = Files.createDirectories(galley.data().resolve("scratch/" + setup + "-" + service));
            var command = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "@" + Launcher.HOME.resolve("deploy/images/" + service + ".options"),
                            "-Xmx256m",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-XX:MetaspaceSize=160m",
                            "-Djava.io.tmpdir=" + scratch,
                            "-jar",
                            Launcher.HOME
                                    .resolve(service + "/target/quarkus-app/quarkus-run.jar")
                                    .toString())
                    .directory(scratch.toFile())
                    .redirectOutput(Redirect.to(log(service).toFile()));
            environments.put(service, environment(workload, scratch));
            command.environment().keySet().retainAll(List.of("LANG", "LC_ALL"));
            command.environment().putAll(environments.get(service));
            processes.put(service, new Launcher(command));
        }
    }

    /** Waits for this status, and gives up at once if the service has ended or does not know the path. */
    Response await(String service, Setup.Probe probe, int status) {
        return eventually(service + " answers " + probe + " with " + status + " (see " + log(service) + ")")
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(250))
                .ignoreExceptionsInstanceOf(IllegalStateException.class)
                .until(() -> call(service, probe), answer -> answer.status() == status);
    }

    String url(String service, int containerPort) {
        return "http://" + address(service, containerPort);
    }

    Map<String, String> environmentOf(String service) {
        return environments.get(service);
    }

    /** Sends SIGTERM, so that each leaves its consumer groups at once. */
    void askToStop() {
        processes.values().forEach(service -> service.process().destroy());
    }

    void awaitEnd() {
        processes.values().forEach(Launcher::awaitExit);
    }

    private Response call(String service, Setup.Probe probe) {
        assertThat(processes.get(service).process().isAlive())
                .withFailMessage(() -> service + " has ended:\n" + Sources.text(log(service)))
                .isTrue();
        Response answer = galley.anonymous().get(url(service, probe.port()) + probe.path());
        assertThat(answer.status()).as("%s's answer to %s", service, probe).isIn(200, 503);
        return answer;
    }

    private Map<String, String> environment(Setup.Workload workload, Path scratch) throws IOException {
        Map<String, String> variables = new HashMap<>(workload.variables());
        for (String listener : List.of("QUARKUS_HTTP", "QUARKUS_MANAGEMENT")) {
            assertThat(variables.put(listener + "_HOST", "127.0.0.1")).isEqualTo("0.0.0.0");
            String address = address(workload.service(), Integer.parseInt(variables.get(listener + "_PORT")));
            variables.put(listener + "_PORT", String.valueOf(Addresses.port(address)));
        }
        workload.calls().forEach((name, address) -> Addresses.redirect(variables, name, standInFor(address)));
        variables.replace("GALLEY_PUBLIC_URL", galley.url().toString());
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (variable.getValue().startsWith("/")) {
                variable.setValue(standIns.file(scratch).toString());
            }
        }
        workload.secrets()
                .forEach((name, secret) -> standIns.secret(secret).ifPresent(value -> variables.put(name, value)));
        // Were the keys ever left out, the S3 client would look for a cloud's metadata service.
        variables.put("AWS_EC2_METADATA_DISABLED", "true");
        return variables;
    }

    private String standInFor(String address) {
        String host = Addresses.host(address);
        if (setup.usesOutsideServers() && host.endsWith(".example.org")) {
            return standIns.server(host.replace(".example.org", ""));
        }
        int port = setup.listenerAt(host, Addresses.port(address))
                .orElseThrow(() -> new AssertionError("Nothing in " + setup + " listens at " + address));
        return Setup.SERVICES.contains(host) ? address(host, port) : standIns.server(host);
    }

    private String address(String service, int containerPort) {
        String key = service + ":" + containerPort;
        if (!ports.containsKey(key)) {
            ports.put(
                    key,
                    Stream.generate(Launcher::freePort)
                            .filter(free -> !ports.containsValue(free))
                            .findFirst()
                            .orElseThrow());
        }
        return "127.0.0.1:" + ports.get(key);
    }

    private Path log(String service) {
        return galley.data().resolve("logs/" + service + "-" + setup + ".log");
    }
}
