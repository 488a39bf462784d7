package dev.galley.events;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A step in the life of an outside reader's link. The link's token is not here: see {@link LinkTokens}.
 *
 * @param edition rises each time the recipient's copies are made anew
 * @param embargo the publication date, while it lies ahead
 * @param renewed on {@code ready}: whether the recipient was already given an earlier edition
 * @param cause on {@code revoked}: {@code revoked}, {@code withdrawn}, {@code unpublished} or {@code retracted}
 * @param comment on {@code revoked} by a retraction: its public reason
 * @param invited on {@code revoked}: whether the recipient had been given the link
 * @param linkId on {@code ready}: the id from which the link's token is derived, if it is not the recipient's
 */
public record RecipientEvent(
        UUID id,
        long version,
        UUID articleId,
        String title,
        String name,
        String email,
        int edition,
        Instant expiresAt,
        @Nullable Instant embargo,
        @Nullable Person actor,
        @Nullable Boolean renewed,
        @Nullable String cause,
        @Nullable String comment,
        @Nullable Boolean invited,
        @Nullable UUID linkId)
        implements EventData {

    public RecipientEvent(
            UUID id,
            long version,
            UUID articleId,
            String title,
            String name,
            String email,
            int edition,
            Instant expiresAt,
            @Nullable Instant embargo,
            @Nullable Person actor,
            @Nullable Boolean renewed,
            @Nullable String cause,
            @Nullable String comment,
            @Nullable Boolean invited) {
        this(
                id, version, articleId, title, name, email, edition, expiresAt, embargo, actor, renewed, cause, comment,
                invited, null);
    }
}
