package dev.galley.local.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;

/** The signals that ask a server to stop. {@link ProcessHandle} itself can only send TERM and KILL. */
public enum Signal {
    INT,
    TERM;

    void sendTo(ProcessHandle process) {
        if (this == TERM) {
            process.destroy();
        } else if (process.isAlive()) {
            try {
                new ProcessBuilder("/bin/sh", "-c", "kill -s " + name() + " " + process.pid())
                        .redirectError(Redirect.DISCARD)
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
