package dev.galley.events;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An account as it stands after a change.
 *
 * @param actor the admin who changed the account, issued the token or set the password
 * @param previousEmail on {@code changed}: the address that an admin has replaced
 */
public record UserEvent(
        UUID id,
        long version,
        String username,
        String email,
        List<String> roles,
        @Nullable Person actor,
        @Nullable String previousEmail)
        implements EventData {

    public UserEvent(UUID id, long version, String username, String email, List<String> roles) {
        this(id, version, username, email, roles, null, null);
    }
}
