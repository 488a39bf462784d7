package dev.galley.articles.file.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * One user's copy of one file, with their name and a code. The record outlives the file, so a late leak still traces.
 *
 * @param code stays the same through every state
 * @param markKey the key of the shared marked copy whose place this one takes
 * @param triedAt when the marking came about
 */
public record StaffCopy(
        TraceCode code,
        Username reader,
        ArticleId articleId,
        UUID fileId,
        String markKey,
        Marking marking,
        Instant triedAt) {

    /** Long enough that a reader's ranges fit together, and that an outage does not make each of them wait. */
    private static final Duration RETRY_PAUSE = Duration.ofMinutes(1);

    /** The code is stored before any copy bears it. */
    public static StaffCopy reserve(TraceCode code, Username reader, ArticleFile file, Instant now) {
        return new StaffCopy(code, reader, file.articleId(), file.id(), "", new Marking.Pending(), now);
    }

    /** A copy that is pending after an attempt is one for which watermark-service did not answer. */
    public boolean needsMakingFor(Marking.Ready shared, Instant now) {
        return !markKey.equals(keyOf(shared))
                || (marking instanceof Marking.Pending && !now.isBefore(triedAt.plus(RETRY_PAUSE)));
    }

    public StaffCopy withResult(Marking.Ready shared, Marking result, Instant now) {
        return new StaffCopy(code, reader, articleId, fileId, keyOf(shared), result, now);
    }

    /** For a copy whose objects are lost. It is made anew when it is next asked for. */
    public StaffCopy withoutBytes() {
        return new StaffCopy(code, reader, articleId, fileId, "", new Marking.Pending(), triedAt);
    }

    /** Empty if no personal copy could be made. */
    public Optional<StoredBytes> bytes() {
        return marking instanceof Marking.Ready ready ? Optional.of(ready.bytes()) : Optional.empty();
    }

    private static String keyOf(Marking.Ready shared) {
        return shared.keys().get(0);
    }
}
