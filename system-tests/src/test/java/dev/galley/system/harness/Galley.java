package dev.galley.system.harness;

import static dev.galley.testing.Eventually.eventually;
import static dev.galley.testing.Prerequisites.require;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.testing.FreePorts;
import dev.galley.testing.Json;
import dev.galley.testing.Unchecked;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.GalleyApi;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A running system, seen from outside: its API, its mail, its topics and its data folder. */
public final class Galley implements GalleyApi, AutoCloseable {

    public static final String WATCH_ADDRESS = "watch@example.org";
    public static final List<String> SERVICES = List.of("article-service", "watermark-service", "notification-service");

    private static final String OWN_SYSTEM = "a Galley that this test run started, not an attached one";

    private final Path data;
    private final Mailbox mailbox;
    private final @Nullable Function<Path, Launcher> up;
    private @Nullable Launcher launcher;

    private Galley(Path data, @Nullable Function<Path, Launcher> up) {
        this.data = data;
        this.mailbox = new Mailbox(data.resolve("mail"));
        this.up = up;
    }

    /** A system of one's own costs a full start; tests take the shared one through {@link SystemTest}. */
    public static Galley start(Path data, Map<String, String> environment, String... options) {
        int port = FreePorts.next();
        var galley = new Galley(data, script -> Launcher.up(script, data, port, environment, options));
        galley.restartWith(Launcher.SCRIPT);
        return galley;
    }

    /** A system that someone else started, and described in this folder. */
    public static Galley attachTo(Path data) {
        return new Galley(data, null);
    }

    /** Stops everything that still runs, and starts it again on the same folder and port. */
    public void restartWith(Path script) {
        require(up != null, OWN_SYSTEM);
        close();
        // Two launchers that start together could pick the same port, or build the same stale jar.
        synchronized (Galley.class) {
            launcher = up.apply(script);
            launcher.awaitReady();
        }
    }

    public Launcher launcher() {
        require(launcher != null, OWN_SYSTEM);
        return launcher;
    }

    @Override
    public String adminToken() {
        return read("admin-token");
    }

    public Mailbox mailbox() {
        return mailbox;
    }

    /** Reads the topic from its beginning. Close it after use. */
    public Topic topic(String name) {
        return new Topic(endpoint("kafka"), name);
    }

    @Override
    public URI url() {
        return URI.create("http://" + endpoint("api"));
    }

    /** A {@code host:port} from endpoints.json. */
    public String endpoint(String name) {
        return endpoints().required(name).asText();
    }

    public JsonNode endpoints() {
        return Json.parse(read("endpoints.json"));
    }

    /** A client of a service's health and metrics, whose paths start with {@code /q/}. */
    public Client management(String service) {
        return new Client(URI.create("http://" + endpoint(service + "-management")), Map.of());
    }

    /** The process that now runs a service or server, by its name in the pids folder. */
    public ProcessHandle process(String name) {
        return ProcessHandle.of(Long.parseLong(read("pids/" + name + ".pid"))).orElseThrow();
    }

    /** Kills a service with SIGKILL, and returns when the launcher has a new one ready. */
    public void killAndAwaitRestart(String service) {
        ProcessHandle killed = process(service);
        killed.destroyForcibly();
        eventually(service + " is back")
                .ignoreExceptions()
                .until(() -> !process(service).equals(killed)
                        && management(service).get("/q/health/ready").status() == 200);
    }

    public Path data() {
        return data;
    }

    /** The text of a file in the data folder. */
    public String read(String file) {
        return Unchecked.get(() -> Files.readString(data.resolve(file)).strip());
    }

    @Override
    public void close() {
        if (launcher != null) {
            launcher.close();
        }
    }
}
