package dev.galley.articles.recipient.wiring;

import dev.galley.articles.recipient.domain.LinkExpiry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Provides the default lifetime of recipients' links. */
final class RecipientWiring {

    @Produces
    @Singleton
    LinkExpiry.DefaultLifetime linkLifetime(LinkLifetimeSettings settings) {
        return new LinkExpiry.DefaultLifetime(settings.lifetime());
    }
}
