package dev.galley.events;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A user is to be mailed a link that sets their password. Its token is not here: see {@link LinkTokens}.
 *
 * @param actor on {@code invited}: the admin who did so
 */
public record PasswordLinkEvent(
        UUID id,
        long version,
        String username,
        String email,
        UUID linkId,
        Instant expiresAt,
        @Nullable Person actor) implements EventData {}
