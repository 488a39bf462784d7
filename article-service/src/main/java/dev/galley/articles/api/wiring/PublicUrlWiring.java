package dev.galley.articles.api.wiring;

import dev.galley.articles.api.domain.PublicUrl;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Provides the address that links are built on. */
final class PublicUrlWiring {

    @Produces
    @Singleton
    PublicUrl publicUrl(PublicUrlSettings settings) {
        return new PublicUrl(settings.url());
    }
}
