package dev.galley.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;

/** A key with a self-signed certificate. */
public record SelfSignedCertificate(Path keyStore, String certificatePem, String keyPem) {
    static final String PASSWORD = "only-for-this-test";

    public static SelfSignedCertificate make(Path folder, String name, String subjectAlternativeName)
            throws IOException, GeneralSecurityException {
        Path store = folder.resolve(name + ".p12");
        ChildProcess keytool = new ChildProcess(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                name,
                "-dname",
                "CN=" + name,
                "-ext",
                "SAN=" + subjectAlternativeName,
                "-keystore",
                store.toString(),
                "-storepass",
                PASSWORD));
        assertThat(keytool.awaitExit()).as("%s", keytool.output()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
        return new SelfSignedCertificate(
                store,
                pem("CERTIFICATE", keys.getCertificate(name).getEncoded()),
                pem("PRIVATE KEY", keys.getKey(name, PASSWORD.toCharArray()).getEncoded()));
    }

    private static String pem(String kind, byte[] der) {
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(kind, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der), kind);
    }
}
