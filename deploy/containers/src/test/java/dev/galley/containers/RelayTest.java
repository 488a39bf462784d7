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
class RelayTest {

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @Test
    void aClientThatHasSaidAllStillGetsTheAnswerAndThenTheEnd() throws IOException {
        try (var server = new ServerSocket(0, 1, LOOPBACK);
                Relay relay = Relay.open(0, server.getLocalPort());
                var client = new Socket(LOOPBACK, relay.port())) {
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
    void aClientIsHungUpOnWhenNoServerListens() throws IOException {
        try (var deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(LOOPBACK, 0));
            try (Relay relay = Relay.open(0, deaf.getLocalPort());
                    var client = new Socket(LOOPBACK, relay.port())) {
                assertThat(client.getInputStream().readAllBytes()).isEmpty();
            }
        }
    }
}
