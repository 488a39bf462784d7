package dev.galley.local;

import dev.galley.local.demo.Demo;
import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.folder.OperatorSettings;
import dev.galley.local.folder.Secrets;
import dev.galley.local.servers.ServerConnections;
import dev.galley.local.servers.ServerProgramFactory;
import dev.galley.local.servers.ServerProvider;
import dev.galley.local.services.ServiceMode;
import dev.galley.local.services.ServiceStarter;
import dev.galley.local.supervision.JavaProgram;
import dev.galley.local.supervision.Supervisor;
import java.io.IOException;
import java.io.PrintStream;

/** One run of the whole system, from an idle data folder until the JVM is told to end. */
final class LocalSystem {

    private final ServiceMode mode;
    private final PrintStream console;

    LocalSystem(ServiceMode mode, PrintStream console) {
        this.mode = mode;
        this.console = console;
    }

    void run(RunOptions options) throws IOException, InterruptedException {
        DataFolder folder = DataFolder.lock(options.data);
        JavaProgram.stopLeftovers(folder);
        var endpoints = new Endpoints(folder, options.port);
        var operator = OperatorSettings.read(folder.settings(), System.getenv());
        var secrets = new Secrets(folder);

        var supervisor = new Supervisor(folder, console);
        Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stop, "stop"));
        console.println("Starting Galley with its data in " + folder.root());
        try {
            var servers = ServerConnections.at(endpoints, secrets);
            supervisor.start(ServerProvider.find().programs(servers, new ServerProgramFactory(folder, endpoints)));
            new ServiceStarter(mode, folder, endpoints, secrets, operator).start(servers, supervisor);
            endpoints.save();

            if (options.demo) {
                new Demo(folder, endpoints.api(), secrets, console).run();
            }
            console.println("Sign in at " + endpoints.api() + "/sign-in as admin, whose first password is in "
                    + folder.subfolder("secrets").resolve("admin-password"));
            console.println("The admin's token is in " + folder.adminToken() + ". Ctrl-C stops everything.");
            console.println("Galley is ready at " + endpoints.api());
            supervisor.awaitStop();
        } finally {
            supervisor.stop();
            folder.unlock();
        }
    }
}
