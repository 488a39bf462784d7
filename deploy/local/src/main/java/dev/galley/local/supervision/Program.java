package dev.galley.local.supervision;

import dev.galley.local.process.Signal;
import java.io.IOException;

/** A server or service that runs as a process of its own. */
public interface Program {

    /** Names its log and its pid file. */
    String name();

    /** Called again whenever the process has ended. */
    Process start() throws IOException;

    boolean isReady();

    Signal stopSignal();
}
