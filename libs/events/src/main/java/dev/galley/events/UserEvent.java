package dev.galley.events;

import java.util.List;
import java.util.UUID;

/** An account as it stands after a change. */
public record UserEvent(UUID id, long version, String username, String email, List<String> roles)
        implements EventData {}
