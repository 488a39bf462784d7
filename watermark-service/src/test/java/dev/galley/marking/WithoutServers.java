package dev.galley.marking;

import dev.galley.marking.engine.AttemptLog;
import dev.galley.marking.storage.InMemoryAttemptLog;
import dev.galley.marking.storage.InMemoryBucket;
import io.quarkus.test.junit.QuarkusTestProfile;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;

/** Starts the service with no Kafka, and with its storage in memory. */
public class WithoutServers implements QuarkusTestProfile {

    static final String SECRET = "the-service-secret-of-this-test-run";
    static final String PREVIOUS_SECRET = "the-secret-from-before-the-rotation";

    @Override
    public Map<String, String> getConfigOverrides() {
        return Map.of(
                "quarkus.arc.exclude-types",
                "dev.galley.messaging.*,dev.galley.storage.*,dev.galley.marking.jobs.*,S3Bucket,S3AttemptLog",
                "mp.messaging.incoming.files.enabled",
                "false",
                "mp.messaging.incoming.copy-orders.enabled",
                "false",
                "mp.messaging.outgoing.events.enabled",
                "false",
                "galley.storage.bucket",
                "unused",
                "quarkus.http.test-port",
                "0",
                "quarkus.management.test-port",
                "0",
                "galley.service.secret",
                SECRET,
                "galley.service.accepted-secrets",
                PREVIOUS_SECRET,
                "galley.engine.max-decompressed-size",
                "64K");
    }

    @Produces
    @Singleton
    InMemoryBucket bucket() {
        return new InMemoryBucket();
    }

    @Produces
    @Singleton
    AttemptLog attemptLog() {
        return new InMemoryAttemptLog();
    }
}
