package dev.galley.local.services;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Sends a service a request when its sources have changed. Quarkus looks for edits only when a request or an event
 * arrives. But nobody browses the two inner services, and one that failed to restart reads no events.
 */
final class ReloadTrigger {

    /** Quarkus skips its look if it took one in the last two seconds, so a request waits this long after an edit. */
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final List<Path> sourceFolders;
    private final HttpRequest request;
    private Map<Path, Long> modificationTimes;
    private boolean requestDue;

    ReloadTrigger(List<Path> sourceFolders, URI service) {
        this.sourceFolders = sourceFolders;
        this.request =
                HttpRequest.newBuilder(service).timeout(Duration.ofMinutes(1)).build();
        this.modificationTimes = readModificationTimes();
    }

    /** Goes on until the JVM ends. */
    void start() {
        var thread = new Thread(this::checkRepeatedly, "reload-trigger");
        thread.setDaemon(true);
        thread.start();
    }

    /** Sends the request if the previous check found an edit. */
    void check() throws IOException, InterruptedException {
        if (requestDue) {
            http.send(request, BodyHandlers.discarding());
        }
        Map<Path, Long> current = readModificationTimes();
        requestDue = !current.equals(modificationTimes);
        modificationTimes = current;
    }

    private void checkRepeatedly() {
        while (true) {
            try {
                Thread.sleep(INTERVAL.toMillis());
                check();
            } catch (IOException | UncheckedIOException e) {
                // The service is not listening, or a file was deleted while it was listed. The next check tries again.
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private Map<Path, Long> readModificationTimes() {
        Map<Path, Long> times = new HashMap<>();
        for (Path folder : sourceFolders) {
            try (Stream<Path> files =
                    Files.find(folder, Integer.MAX_VALUE, (path, attributes) -> attributes.isRegularFile())) {
                files.forEach(file -> times.put(file, file.toFile().lastModified()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return times;
    }
}
