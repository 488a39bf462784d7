package dev.galley.articles.access.domain;

import dev.galley.articles.input.domain.EmailAddress;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One person who could read an article before it was public.
 *
 * @param reason why they could; for a user, their roles
 * @param firstRead empty for a recipient who downloaded nothing before the publication
 * @param downloads of files, before the publication
 * @param untraceableDownloads those of a user's downloads whose copy did not name them
 */
public record EarlyAccess(
        Kind kind,
        String name,
        EmailAddress email,
        Optional<String> reason,
        Optional<Instant> firstRead,
        long downloads,
        long untraceableDownloads) {

    /** Staff come first in a list. */
    public enum Kind {
        USER,
        RECIPIENT
    }

    /** For a person who is on record twice, such as a recipient who was added again after a withdrawal. */
    public EarlyAccess plus(EarlyAccess later) {
        return new EarlyAccess(
                kind,
                later.name,
                email,
                later.reason,
                Stream.of(firstRead, later.firstRead).flatMap(Optional::stream).min(Comparator.naturalOrder()),
                downloads + later.downloads,
                untraceableDownloads + later.untraceableDownloads);
    }
}
