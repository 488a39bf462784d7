package dev.galley.containers;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.exception.ConflictException;
import com.github.dockerjava.api.exception.NotFoundException;
import com.github.dockerjava.api.model.Bind;
import com.github.dockerjava.api.model.Container;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Volume;
import dev.galley.local.folder.Endpoints;
import dev.galley.local.process.Polling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.WaitStrategy;
import org.testcontainers.utility.DockerImageName;

/** A container that lives as long as this process, and keeps its data in this process's working directory. */
final class ServerContainer extends GenericContainer<ServerContainer> {

    private static final String LABEL = "dev.galley.data";
    private static final Duration START_TIMEOUT = Duration.ofMinutes(2);
    private static final int STOP_SECONDS = 15;

    private final Path data = Path.of("").toAbsolutePath();
    private final List<Bind> mounts = new ArrayList<>();
    private final int serverPort;
    private volatile boolean stopping;

    ServerContainer(String image, int serverPort, WaitStrategy readiness) {
        super(DockerImageName.parse(image));
        this.serverPort = serverPort;
        addExposedPort(serverPort);
        setWaitStrategy(readiness.withStartupTimeout(START_TIMEOUT));
        withLabel(LABEL, data.toString());
        withLogConsumer(frame -> System.out.print(frame.getUtf8String()));
        withCreateContainerCmdModifier(create -> Objects.requireNonNull(create.getHostConfig())
                .withBinds(mounts)
                .withPortBindings(getExposedPorts().stream()
                        .map(port -> PortBinding.parse(Endpoints.HOST + "::" + port))
                        .toList()));
    }

    /** Open to the container's user, whoever that is. The working directory above it is closed to all others. */
    ServerContainer withFolder(String name, String pathInContainer) throws IOException {
        Path folder = Files.createDirectories(data.resolve(name));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        return withMount(folder, pathInContainer);
    }

    /** Unlike {@link #withFileSystemBind}, this does not pull and run another image to see whether mounts work. */
    ServerContainer withMount(Path folder, String pathInContainer) {
        mounts.add(new Bind(folder.toAbsolutePath().toString(), new Volume(pathInContainer)));
        return this;
    }

    /** Passes on variables of this process. Secrets are given this way, since any user can read a command line. */
    ServerContainer withInheritedVariables(String... names) {
        for (String name : names) {
            addEnv(name, System.getenv(name));
        }
        return this;
    }

    /** Runs as the owner of the data, who can then read and delete what it writes, and returns once it is ready. */
    void startAndForward(int port) throws IOException {
        String owner = Files.getAttribute(data, "unix:uid") + ":" + Files.getAttribute(data, "unix:gid");
        withCreateContainerCmdModifier(create -> create.withUser(owner));
        if (!Polling.until(this::removeLeftovers, START_TIMEOUT)) {
            throw new IOException("An earlier container on " + data + " could not be removed");
        }
        start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopGracefully));
        PortForwarder.open(port, getMappedPort(serverPort));
    }

    /** Repeats a job while the container runs, and then throws, so that the launcher starts this process again. */
    void failWhenStopped(Runnable periodicJob, Duration interval) {
        while (isRunning()) {
            periodicJob.run();
            LockSupport.parkNanos(interval.toNanos());
        }
        if (!stopping) {
            throw new IllegalStateException("The container has ended");
        }
    }

    void failWhenStopped() {
        failWhenStopped(() -> {}, Duration.ofSeconds(1));
    }

    /** Removes the containers that a killed process left on this folder. Tells whether there were none. */
    private boolean removeLeftovers() {
        DockerClient docker = getDockerClient();
        List<Container> leftovers = docker.listContainersCmd()
                .withShowAll(true)
                .withLabelFilter(Map.of(LABEL, data.toString()))
                .exec();
        for (Container container : leftovers) {
            try {
                docker.removeContainerCmd(container.getId())
                        .withForce(true)
                        .withRemoveVolumes(true)
                        .exec();
            } catch (NotFoundException | ConflictException alreadyRemoved) {
                // Testcontainers' own reaper was quicker.
            }
        }
        return leftovers.isEmpty();
    }

    /** {@link #stop} alone would kill the server. */
    private void stopGracefully() {
        stopping = true;
        if (isRunning()) {
            getDockerClient()
                    .stopContainerCmd(getContainerId())
                    .withTimeout(STOP_SECONDS)
                    .exec();
        }
        stop();
    }
}
