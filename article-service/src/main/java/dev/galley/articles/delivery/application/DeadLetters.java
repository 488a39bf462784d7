package dev.galley.articles.delivery.application;

import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** The Kafka records that any service could not handle. notification-service collects them. */
public interface DeadLetters {

    /** Newest first. */
    Uni<Page<DeadLetter>> list(PageRequest request);

    /** Puts the record back on its topic. */
    Uni<DeadLetter> replay(UUID id);
}
