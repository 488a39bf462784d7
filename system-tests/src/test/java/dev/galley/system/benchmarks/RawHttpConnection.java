package dev.galley.system.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.testing.api.User;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One kept-alive HTTP connection that costs next to nothing, because the load shares its two cores with Galley. */
final class RawHttpConnection implements AutoCloseable {

    private final Socket socket;
    private final InputStream in;

    RawHttpConnection(URI galley) throws IOException {
        socket = new Socket(galley.getHost(), galley.getPort());
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
    }

    static byte[] get(String path) {
        return ("GET /api/v1" + path + " HTTP/1.1\r\nHost: galley\r\n\r\n").getBytes(UTF_8);
    }

    static byte[] post(String path, User user) {
        return ("POST /api/v1" + path + " HTTP/1.1\r\nHost: galley\r\nAuthorization: Bearer " + user.token()
                        + "\r\nContent-Length: 0\r\n\r\n")
                .getBytes(UTF_8);
    }

    /** Sends each list of requests round and round on a connection of its own, and gives the number answered. */
    static long load(URI galley, List<List<byte[]>> connections, Duration time) {
        long end = System.nanoTime() + time.toNanos();
        List<CompletableFuture<Long>> counts = connections.stream()
                .map(requests -> CompletableFuture.supplyAsync(
                        () -> {
                            try (RawHttpConnection connection = new RawHttpConnection(galley)) {
                                long count = 0;
                                for (; System.nanoTime() < end; count += requests.size()) {
                                    for (byte[] request : requests) {
                                        connection.exchange(request);
                                    }
                                }
                                return count;
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();
        return counts.stream().mapToLong(CompletableFuture::join).sum();
    }

    void exchange(byte[] request) throws IOException {
        socket.getOutputStream().write(request);
        String status = line();
        int length = 0;
        for (String header = line(); !header.isEmpty(); header = line()) {
            length = header.regionMatches(true, 0, "content-length:", 0, 15)
                    ? Integer.parseInt(header.substring(15).strip())
                    : length;
        }
        byte[] body = in.readNBytes(length);
        if (!status.startsWith("HTTP/1.1 200")) {
            throw new IOException(status + " " + new String(body, UTF_8));
        }
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
