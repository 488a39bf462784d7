package dev.galley.notifications;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A new certificate, which is all that this JVM trusts until it is closed. */
public record TrustedCertificate(SSLContext tls, SSLContext previousDefault) implements AutoCloseable {

    private static final String PASSWORD = "password";

    /** The name is written as keytool takes it: {@code ip:127.0.0.1} or {@code dns:hooks.test}. */
    public static TrustedCertificate forName(String name, Path folder) throws Exception {
        Path file = folder.resolve("server.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=server",
                        "-ext",
                        "SAN=" + name,
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        SSLContext usual = SSLContext.getDefault();
        SSLContext.setDefault(tls);
        return new TrustedCertificate(tls, usual);
    }

    @Override
    public void close() {
        SSLContext.setDefault(previousDefault);
    }
}
