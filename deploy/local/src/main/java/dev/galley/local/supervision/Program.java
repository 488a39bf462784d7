package dev.galley.local.supervision;

import dev.galley.local.process.Signal;
import java.io.IOException;
import java.time.Duration;

/** A server or service that runs as a process of its own. */
public interface Program {

    Duration DEFAULT_START_TIMEOUT = Duration.ofMinutes(3);

    /** Names its log and its pid file. */
    String name();

    /** Called again whenever the process has ended. */
    Process start() throws IOException;

    boolean isReady();

    /** How long it may take to get ready. */
    default Duration startTimeout() {
        return DEFAULT_START_TIMEOUT;
    }

    Signal stopSignal();
}
