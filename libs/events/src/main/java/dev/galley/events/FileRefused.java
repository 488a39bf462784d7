package dev.galley.events;

import java.util.List;
import java.util.UUID;

/**
 * A file is held back because it could not be marked. Said once for each cause, however many states repeat it.
 *
 * @param concerned its uploader; or, when recipients' copies failed, the editors who added those recipients
 */
public record FileRefused(
        UUID id, long version, UUID articleId, String title, String name, String reason, List<Person> concerned)
        implements EventData {}
