package dev.galley.articles.otherservices.wiring;

import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.otherservices.client.ServiceClient;
import dev.galley.articles.otherservices.client.ServiceClients;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Connects to the other services. */
final class ServiceClientsWiring {

    @Produces
    @Singleton
    ServiceClients serviceClients(ServiceUrlSettings urls, ServiceSecret secret) {
        return new ServiceClients(
                new ServiceClient("watermark-service", urls.watermarkUrl(), secret),
                new ServiceClient("notification-service", urls.notificationUrl(), secret));
    }
}
