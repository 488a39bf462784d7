package dev.galley.local.services;

import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.OperatorSettings;
import dev.galley.local.folder.Secrets;
import dev.galley.local.servers.ServerConnections;
import dev.galley.local.supervision.JavaProgram;
import dev.galley.local.supervision.ReadinessProbes;
import dev.galley.local.supervision.Supervisor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts the packaged services that lie under {@code home}. */
public record ServiceStarter(
        Path home, DataFolder folder, Endpoints endpoints, Secrets secrets, OperatorSettings operator) {

    public void start(ServerConnections servers, Supervisor supervisor) throws IOException {
        // Quarkus reads this file in its working directory, and ranks it below the environment.
        DataFolder.writeAtomically(
                folder.subfolder("config").resolve("application.properties"), operator.asProperties());
        var environments = new ServiceEnvironments(servers, endpoints, secrets, operator);
        supervisor.start(Arrays.stream(Service.values())
                .map(service -> program(service, environments))
                .toList());
    }

    private JavaProgram program(Service service, ServiceEnvironments environments) {
        List<String> arguments = new ArrayList<>(service.javaOptions());
        arguments.addAll(operator.javaOptions());
        arguments.addAll(List.of("-jar", service.jar(home).toString()));
        return new JavaProgram(
                service.moduleName(),
                folder,
                folder.root(),
                arguments,
                environments.of(service),
                ReadinessProbes.returnsHttp200(
                        endpoints.url(service.managementEndpoint()).resolve("/q/health/ready")));
    }
}
