package dev.galley.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PortForwarderTest {

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @Test
    void aClientThatHasClosedItsOutputStillGetsTheWholeResponse() throws IOException {
        try (var server = new ServerSocket(0, 1, LOOPBACK);
                PortForwarder forwarder = PortForwarder.open(0, server.getLocalPort());
                var client = new Socket(LOOPBACK, forwarder.port())) {
            client.getOutputStream().write(new byte[] {1, 2, 3});
            client.shutdownOutput();

            try (Socket accepted = server.accept()) {
                assertThat(accepted.getInputStream().readAllBytes()).containsExactly(1, 2, 3);
                accepted.getOutputStream().write(new byte[] {4, 5});
            }

            assertThat(client.getInputStream().readAllBytes()).containsExactly(4, 5);
        }
    }

    @Test
    void aClientIsDisconnectedWhenNoServerListens() throws IOException {
        try (var notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(LOOPBACK, 0));
            try (PortForwarder forwarder = PortForwarder.open(0, notListening.getLocalPort());
                    var client = new Socket(LOOPBACK, forwarder.port())) {
                assertThat(client.getInputStream().readAllBytes()).isEmpty();
            }
        }
    }
}
