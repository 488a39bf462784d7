package dev.galley.system.deployment;

import java.nio.file.Path;
import java.util.Optional;

/** What takes the place of a deployment's servers, secrets and mounted files. */
interface Substitutes {

    /** A {@code host:port} on loopback. */
    String server(String host);

    Optional<String> secret(String key);

    Path file(String pathInContainer);
}
