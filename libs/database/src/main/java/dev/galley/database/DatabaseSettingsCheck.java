package dev.galley.database;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Tells a wrong setting, which stops the service from starting, from a server that is down, which is waited for. */
final class DatabaseSettingsCheck {
    private static final String TLS_SETTINGS = "galley.database.ssl-mode and galley.database.ca-file";

    /**
     * PostgreSQL manual, appendix A: connection, resources, operator intervention. The last is the driver's own, for an
     * attempt to connect that the pool interrupts because it takes too long.
     */
    private static final List<String> OUTAGE_SQL_STATES = List.of("08", "53", "57", "99999");

    private DatabaseSettingsCheck() {}

    static void validate(DatabaseSettings settings) {
        boolean verifies = settings.sslMode() == DatabaseSettings.SslMode.VERIFY_CA
                || settings.sslMode() == DatabaseSettings.SslMode.VERIFY_FULL;
        if (verifies != settings.caFile().isPresent()) {
            throw configurationError(
                    "galley.database.ca-file must be set if, and only if, galley.database.ssl-mode is verify-ca or verify-full");
        }
        settings.caFile().ifPresent(DatabaseSettingsCheck::checkCertificates);
    }

    /** Returns only if waiting may cure the failure. */
    static void rethrowUnlessOutage(RuntimeException failure) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .toList();
        SQLException sql = causes.stream()
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .findFirst()
                .orElseThrow(() -> failure);
        // A failure without a state never reached the server.
        String state = requireNonNullElse(sql.getSQLState(), "08");
        if (state.startsWith("28")) {
            throw rejectedByServer(
                    sql, "galley.database.username, galley.database.password and galley.database.ssl-mode");
        }
        if (state.startsWith("3D")) {
            throw rejectedByServer(sql, "galley.database.url");
        }
        // How the driver reports a server without TLS, and for a certificate that names another host.
        if (state.equals("08004")
                || (state.equals("08006") && sql.getCause() == null)
                || causes.stream().anyMatch(CertificateException.class::isInstance)) {
            throw rejectedByServer(sql, TLS_SETTINGS);
        }
        if (OUTAGE_SQL_STATES.stream().noneMatch(state::startsWith)) {
            throw failure;
        }
    }

    private static void checkCertificates(Path file) {
        try (InputStream pem = Files.newInputStream(file)) {
            if (CertificateFactory.getInstance("X.509")
                    .generateCertificates(pem)
                    .isEmpty()) {
                throw configurationError("galley.database.ca-file holds no certificate: " + file);
            }
        } catch (IOException | CertificateException e) {
            throw configurationError("galley.database.ca-file cannot be read as certificates: " + e);
        }
    }

    private static ConfigurationException rejectedByServer(SQLException cause, String settings) {
        return configurationError("Check " + settings + ": " + cause.getMessage());
    }

    /** Quarkus prints this exception as one line, but only if it has no cause. */
    private static ConfigurationException configurationError(String message) {
        return new ConfigurationException(message, Set.of());
    }
}
