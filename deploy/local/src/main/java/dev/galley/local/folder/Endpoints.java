package dev.galley.local.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.galley.local.LaunchFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/**
 * The address of each server and service, which other programs can read in endpoints.json. A port stays the same while
 * it stays free.
 */
public final class Endpoints {

    public static final String HOST = "127.0.0.1";

    /**
     * Below the range that systems hand to outgoing connections, one of which could take a restarting server's port.
     */
    private static final int FIRST_PORT = 20_000;

    private static final int LAST_PORT = 32_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final JsonNode previous;
    private final Map<String, Integer> ports = new LinkedHashMap<>();

    public Endpoints(DataFolder folder, int apiPort) {
        try {
            bind(apiPort);
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage()).contains("denied") ? "needs root" : "is already in use";
            throw new LaunchFailure("Port " + apiPort + " " + reason + ". Choose another with --port.", e);
        }
        this.file = folder.root().resolve("endpoints.json");
        this.previous = read(file);
        ports.put("api", apiPort);
    }

    public URI api() {
        return url("api");
    }

    public URI url(String name) {
        return URI.create("http://" + address(name));
    }

    public String address(String name) {
        return HOST + ":" + port(name);
    }

    /** Picks the port when first asked. */
    public int port(String name) {
        if (!ports.containsKey(name)) {
            ports.put(name, pickPort(name));
        }
        return ports.get(name);
    }

    public void save() {
        ObjectNode json = JSON.createObjectNode();
        ports.keySet().forEach(name -> json.put(name, address(name)));
        DataFolder.writeAtomically(file, json.toPrettyString() + "\n");
    }

    private int pickPort(String name) {
        String previousPort = previous.path(name).asText().replace(HOST + ":", "");
        return IntStream.concat(
                        previousPort.matches("\\d{5}")
                                ? IntStream.of(Integer.parseInt(previousPort))
                                : IntStream.empty(),
                        ThreadLocalRandom.current().ints(1000, FIRST_PORT, LAST_PORT))
                .filter(port -> port < LAST_PORT && !ports.containsValue(port) && isFree(port))
                .findFirst()
                .orElseThrow(() -> new LaunchFailure("No port is free from " + FIRST_PORT + " to " + LAST_PORT + "."));
    }

    private static JsonNode read(Path file) {
        try {
            return JSON.readTree(file.toFile());
        } catch (IOException missingOrDamaged) {
            return MissingNode.getInstance();
        }
    }

    private static boolean isFree(int port) {
        try {
            bind(port);
            return true;
        } catch (IOException taken) {
            return false;
        }
    }

    private static void bind(int port) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        }
    }
}
