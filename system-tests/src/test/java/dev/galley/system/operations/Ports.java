package dev.galley.system.operations;

import dev.galley.system.harness.Launcher;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Ports that are chosen long before their servers start, so none may be handed out twice. */
public final class Ports {
    private static final Set<Integer> TAKEN = ConcurrentHashMap.newKeySet();

    private Ports() {}

    public static int next() {
        return Stream.generate(Launcher::freePort)
                .filter(TAKEN::add)
                .findFirst()
                .orElseThrow();
    }
}
