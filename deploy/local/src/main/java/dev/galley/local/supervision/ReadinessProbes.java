package dev.galley.local.supervision;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.function.BooleanSupplier;

/** Ways to tell that a program is ready. */
public final class ReadinessProbes {

    private static final int TIMEOUT_MILLIS = 5000;

    private ReadinessProbes() {}

    public static BooleanSupplier listensOn(int port) {
        return () -> {
            try (var socket = new Socket(Proxy.NO_PROXY)) {
                socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), TIMEOUT_MILLIS);
                return true;
            } catch (IOException notYet) {
                return false;
            }
        };
    }

    public static BooleanSupplier returnsHttp200(URI url) {
        return () -> {
            try {
                var connection = (HttpURLConnection) url.toURL().openConnection(Proxy.NO_PROXY);
                connection.setConnectTimeout(TIMEOUT_MILLIS);
                connection.setReadTimeout(TIMEOUT_MILLIS);
                int status = connection.getResponseCode();
                connection.disconnect();
                return status == HttpURLConnection.HTTP_OK;
            } catch (IOException notYet) {
                return false;
            }
        };
    }
}
