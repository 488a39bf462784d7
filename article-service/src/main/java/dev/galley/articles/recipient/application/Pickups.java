package dev.galley.articles.recipient.application;

import dev.galley.articles.recipient.domain.Pickup;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Who downloaded what and when. */
public interface Pickups {

    Uni<Void> add(Pickup pickup);

    /** The latest {@code each} of every recipient, oldest first. */
    Uni<List<Pickup>> of(Collection<UUID> recipients, int each);

    Uni<Boolean> anySince(UUID recipient, UUID file, Instant time);
}
