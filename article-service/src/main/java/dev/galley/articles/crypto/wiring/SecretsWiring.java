package dev.galley.articles.crypto.wiring;

import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.events.LinkTokens;
import dev.galley.operations.ServiceSecrets;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Provides the secrets from the settings. */
final class SecretsWiring {

    @Startup
    @Produces
    @Singleton
    ServiceSecret serviceSecret(ServiceSecrets secrets) {
        return ServiceSecret.of(secrets.article());
    }

    @Startup
    @Produces
    @Singleton
    LinkTokens linkTokens(LinkSecretSettings settings) {
        return new LinkTokens(settings.secrets());
    }
}
