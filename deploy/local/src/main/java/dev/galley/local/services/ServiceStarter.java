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
import java.util.Arrays;

/** Starts the three services with their settings, and has them supervised. */
public record ServiceStarter(
        ServiceMode mode, DataFolder folder, Endpoints endpoints, Secrets secrets, OperatorSettings operator) {

    public void start(ServerConnections servers, Supervisor supervisor) throws IOException {
        // Quarkus reads this file in its working directory, and ranks it below the environment.
        DataFolder.writeAtomically(
                folder.subfolder("config").resolve("application.properties"), operator.asProperties());
        var environments = new ServiceEnvironments(servers, endpoints, secrets, operator);
        for (Service service : Service.values()) {
            mode.beforeStart(service, folder, endpoints);
        }
        supervisor.start(Arrays.stream(Service.values())
                .map(service -> program(service, environments))
                .toList());
    }

    private JavaProgram program(Service service, ServiceEnvironments environments) {
        return new JavaProgram(
                service.moduleName(),
                folder,
                mode.command(service, operator.javaOptions(), folder, endpoints),
                environments.of(service),
                ReadinessProbes.returnsHttp200(
                        endpoints.url(service.managementEndpoint()).resolve("/q/health/ready")));
    }
}
