package dev.galley.database;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.database.DatabaseSettings.SslMode;
import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.sql.SQLException;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseSettingsCheckTest {
    private record Settings(String url, String username, String password, SslMode sslMode, Optional<Path> caFile)
            implements DatabaseSettings {}

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"08001", "08006", "57P03", "53300", "99999"})
    void aServerThatIsAwayStartingFullOrSlowIsWaitedFor(String state) {
        assertThatNoException().isThrownBy(() -> classify(new SQLException("away", state, new ConnectException())));
    }

    @ParameterizedTest
    @CsvSource({
        "28P01, galley.database.password",
        "3D000, galley.database.url",
        "08004, galley.database.ssl-mode",
        "08006, galley.database.ca-file"
    })
    void aRefusalNamesItsSetting(String state, String setting) {
        assertThatThrownBy(() -> classify(new SQLException("refused", state)))
                .hasMessageContainingAll(setting, "refused");
    }

    @Test
    void aCertificateThatIsNotTrustedIsNoOutage() {
        assertThatThrownBy(() ->
                        classify(new SQLException("SSL error", "08006", new SSLException(new CertificateException()))))
                .hasMessageContaining("galley.database.ca-file");
    }

    @Test
    void aMigrationThatIsWrongIsNotTriedAgain() {
        assertThatThrownBy(() -> classify(new SQLException("syntax error", "42601")))
                .hasRootCauseMessage("syntax error");
    }

    @Test
    void verificationNeedsCertificatesAndCertificatesNeedVerification(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("ca.pem"), "no certificate");

        assertRefused(SslMode.VERIFY_FULL, Optional.empty(), "must be set");
        assertRefused(SslMode.REQUIRE, Optional.of(text), "only if");
        assertRefused(SslMode.VERIFY_CA, Optional.of(text), "cannot be read");
        assertRefused(SslMode.VERIFY_CA, Optional.of(folder.resolve("absent.pem")), "absent.pem");
    }

    private static void assertRefused(SslMode mode, Optional<Path> caFile, String words) {
        assertThatThrownBy(() -> DatabaseSettingsCheck.validate(new Settings("", "", "", mode, caFile)))
                .hasMessageContainingAll("galley.database.ca-file", words);
    }

    private static void classify(SQLException failure) {
        DatabaseSettingsCheck.rethrowUnlessOutage(new IllegalStateException(failure));
    }
}
