package dev.galley.local.supervision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.apache.commons.io.input.Tailer;
import org.apache.commons.io.input.TailerListenerAdapter;

/** Passes on each line that is added to a log, as {@code tail -F} does. */
public final class LogFollower {

    private LogFollower() {}

    public static Tailer start(Path log, Consumer<String> lines) {
        return Tailer.builder()
                .setPath(log)
                .setCharset(UTF_8)
                .setTailFromEnd(true)
                .setDelayDuration(Duration.ofMillis(200))
                .setTailerListener(new TailerListenerAdapter() {
                    @Override
                    public void handle(String line) {
                        lines.accept(line);
                    }
                })
                .get();
    }
}
