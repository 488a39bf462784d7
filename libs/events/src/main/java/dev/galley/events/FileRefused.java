package dev.galley.events;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A file is held back because it could not be marked. Said once for each cause, however many states repeat it.
 *
 * @param concerned its uploader; or, when recipients' copies failed, the editors who added those recipients
 * @param code one of the {@link FailureCodes}; absent if an older release found the failure
 */
public record FileRefused(
        UUID id,
        long version,
        UUID articleId,
        String title,
        String name,
        String reason,
        List<Person> concerned,
        @Nullable String code)
        implements EventData {

    public FileRefused(
            UUID id, long version, UUID articleId, String title, String name, String reason, List<Person> concerned) {
        this(id, version, articleId, title, name, reason, concerned, null);
    }
}
