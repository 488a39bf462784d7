package dev.galley.events;

import java.util.UUID;

/** The answer to a {@link MarkRequested} for a file that can never be marked; the reason is in plain words. */
public record MarkFailed(UUID id, long version, String status, String reason) implements EventData {}
