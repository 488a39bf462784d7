package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.FreePorts;
import dev.galley.testing.api.Client;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** deploy/test-kubernetes cannot start this overlay's services, since it has no servers with TLS. */
class ProductionOverlayIT {

    @Test
    void itsServicesPassTheirProbesAndUseTheirDatabasesOverTls(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException, GeneralSecurityException {
        URI publicUrl = URI.create("http://127.0.0.1:" + FreePorts.next());
        var admin = new Client(publicUrl, Map.of("Authorization", "Bearer " + TlsServers.ADMIN_TOKEN));
        try (var servers = new TlsServers(folder)) {
            var services = new DeployedServices(new Overlay("production"), folder, publicUrl, servers);
            try {
                services.startAndAwaitProbes();

                assertThat(admin.get(services.api() + "/deliveries").expect(200).items())
                        .isEmpty();
            } finally {
                // They are in no consumer group, and would wait for Kafka before they stop.
                services.kill();
            }
        }
    }
}
