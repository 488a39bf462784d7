package dev.galley.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Hands out free ports. A port may be chosen long before its server starts, so none is handed out twice. */
public final class FreePorts {

    private static final Set<Integer> TAKEN = ConcurrentHashMap.newKeySet();

    private FreePorts() {}

    /** Below the ports of outgoing connections and those the launcher picks, so that it stays free over a restart. */
    public static int next() {
        return ThreadLocalRandom.current()
                .ints(10_000, 20_000)
                .filter(port -> TAKEN.add(port) && isFree(port))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException inUse) {
            return false;
        }
    }
}
