package dev.galley.articles.delivery.client;

import dev.galley.articles.delivery.application.DeadLetters;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Calls notification-service under {@code /internal/dead-letters}. */
@Singleton
final class RemoteDeadLetters implements DeadLetters {

    private final NotificationClient client;

    RemoteDeadLetters(NotificationClient client) {
        this.client = client;
    }

    @Override
    public Uni<Page<DeadLetter>> list(PageRequest request) {
        return client.list(InternalRequest.of("GET", "dead-letters"), request, DeadLetter.class);
    }

    @Override
    public Uni<DeadLetter> replay(UUID id) {
        return client.send(InternalRequest.of("POST", "dead-letters/" + id + "/replay"), DeadLetter.class);
    }
}
