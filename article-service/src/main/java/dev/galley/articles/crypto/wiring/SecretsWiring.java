package dev.galley.articles.crypto.wiring;

import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.events.LinkTokens;
import dev.galley.operations.ServiceSettings;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** Provides the secrets from the settings. */
final class SecretsWiring {

    @Produces
    @Singleton
    ServiceSecret serviceSecret(ServiceSettings service) {
        return new ServiceSecret(service.secret(), service.acceptedSecrets().orElse(List.of()));
    }

    @Startup
    @Produces
    @Singleton
    LinkTokens linkTokens(LinkSecretSettings settings) {
        return new LinkTokens(settings.secrets());
    }
}
