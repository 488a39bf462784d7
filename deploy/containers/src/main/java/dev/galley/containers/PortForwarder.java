package dev.galley.containers;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/**
 * Passes connections from one loopback port to another. This lets a server keep its address when its container is
 * replaced. Its connections stall when this process is suspended, and close when it is killed.
 */
final class PortForwarder implements Closeable {

    private static final int BACKLOG = 1024;

    private final ServerSocket listener;
    private final int targetPort;

    private PortForwarder(ServerSocket listener, int targetPort) {
        this.listener = listener;
        this.targetPort = targetPort;
    }

    static PortForwarder open(int port, int targetPort) throws IOException {
        var forwarder =
                new PortForwarder(new ServerSocket(port, BACKLOG, InetAddress.getLoopbackAddress()), targetPort);
        inBackground(forwarder::accept);
        return forwarder;
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                Socket client = listener.accept();
                inBackground(() -> forward(client));
            } catch (IOException e) {
                // Either the listener was closed, or this client gave up.
            }
        }
    }

    private void forward(Socket client) {
        try (client;
                var server = new Socket(InetAddress.getLoopbackAddress(), targetPort)) {
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            inBackground(() -> forwardRequests(client, server));
            server.getInputStream().transferTo(client.getOutputStream());
        } catch (IOException e) {
            // Closing both sockets tells the other side.
        }
    }

    /**
     * A client that has closed its output still gets the response. If a client fails, the server's connection ends too.
     */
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
        var thread = new Thread(work, "port-forwarder");
        thread.setDaemon(true);
        thread.start();
    }
}
