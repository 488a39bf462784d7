package dev.galley.marking.access;

import dev.galley.operations.ServiceSecretVerifier;
import dev.galley.operations.ServiceSecrets;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Lets in only callers who have this service's own secret. */
final class ServiceSecretProducer {

    @Startup
    @Produces
    @Singleton
    ServiceSecretVerifier verifier(ServiceSecrets secrets) {
        return new ServiceSecretVerifier(secrets.watermark());
    }
}
