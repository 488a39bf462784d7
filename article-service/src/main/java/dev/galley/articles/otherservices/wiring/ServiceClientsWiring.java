package dev.galley.articles.otherservices.wiring;

import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.otherservices.client.ServiceClient;
import dev.galley.articles.otherservices.client.ServiceClients;
import dev.galley.operations.ServiceSecrets;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Connects to the other services. */
final class ServiceClientsWiring {

    @Startup
    @Produces
    @Singleton
    ServiceClients serviceClients(ServiceUrlSettings urls, ServiceSecrets secrets) {
        return new ServiceClients(
                new ServiceClient("watermark-service", urls.watermarkUrl(), ServiceSecret.of(secrets.watermark())),
                new ServiceClient(
                        "notification-service", urls.notificationUrl(), ServiceSecret.of(secrets.notification())));
    }
}
