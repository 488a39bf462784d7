package dev.galley.containers;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/**
 * Passes connections from one loopback port to another. A server so keeps its address when its container is replaced,
 * and falls silent or hangs up when this process is suspended or killed.
 */
final class Relay implements Closeable {

    private static final int BACKLOG = 1024;

    private final ServerSocket door;
    private final int target;

    private Relay(ServerSocket door, int target) {
        this.door = door;
        this.target = target;
    }

    static Relay open(int port, int target) throws IOException {
        var relay = new Relay(new ServerSocket(port, BACKLOG, InetAddress.getLoopbackAddress()), target);
        inBackground(relay::accept);
        return relay;
    }

    int port() {
        return door.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        door.close();
    }

    private void accept() {
        while (!door.isClosed()) {
            try {
                Socket client = door.accept();
                inBackground(() -> serve(client));
            } catch (IOException e) {
                // Either the door was closed, or this client gave up.
            }
        }
    }

    private void serve(Socket client) {
        try (client;
                var server = new Socket(InetAddress.getLoopbackAddress(), target)) {
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            inBackground(() -> forwardRequests(client, server));
            server.getInputStream().transferTo(client.getOutputStream());
        } catch (IOException e) {
            // Closing both sockets tells the other side.
        }
    }

    /** A client that has said all still gets its answer. One that broke off takes the server's connection with it. */
    private static void forwardRequests(Socket client, Socket server) {
        try {
            try {
                client.getInputStream().transferTo(server.getOutputStream());
            } finally {
                server.shutdownOutput();
            }
        } catch (IOException e) {
            // The server now reads the end of its input, and closes.
        }
    }

    private static void inBackground(Runnable work) {
        var thread = new Thread(work, "relay");
        thread.setDaemon(true);
        thread.start();
    }
}
