package dev.galley.notifications.webhook;

import dev.galley.events.EventType;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A URL, and the types of event that are posted to it. */
record Webhook(UUID id, URI url, List<String> types, SigningSecret secret, Instant createdAt) {

    boolean subscribesTo(EventType type) {
        return types.stream().anyMatch(pattern -> EventTypePatterns.matches(pattern, type));
    }
}
