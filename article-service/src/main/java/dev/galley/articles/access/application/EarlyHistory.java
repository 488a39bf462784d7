package dev.galley.articles.access.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.file.application.DownloadFile;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.recipient.application.EraseRecipients;
import dev.galley.history.Entry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * What an article's history says of the times when it was not public. It may have been public more than once.
 *
 * @param actions what users did in those times; whoever worked on the article knew it
 * @param publications the times at which it went public, and {@code withdrawals} those at which it stopped being so
 */
record EarlyHistory(List<UserAction> actions, NavigableSet<Instant> publications, NavigableSet<Instant> withdrawals) {

    record UserAction(Username user, Instant time, boolean isDownload, boolean isTraceable) {}

    static EarlyHistory of(List<Entry> oldestFirst) {
        EarlyHistory early = new EarlyHistory(new ArrayList<>(), new TreeSet<>(), new TreeSet<>());
        boolean isPublic = false;
        for (Entry entry : oldestFirst) {
            if (!isPublic) {
                userBehind(entry)
                        .ifPresent(user -> early.actions.add(new UserAction(
                                user,
                                entry.time(),
                                entry.action().equals("downloaded"),
                                Boolean.parseBoolean(entry.details().get(DownloadFile.TRACEABLE)))));
            }
            if (is(entry, Step.PUBLISHED) || is(entry, Step.UNPUBLISHED)) {
                isPublic = is(entry, Step.PUBLISHED);
                (isPublic ? early.publications : early.withdrawals).add(entry.time());
            }
        }
        return early;
    }

    boolean wasPublicAt(Instant time) {
        Instant published = publications.floor(time);
        Instant withdrawn = withdrawals.floor(time);
        return published != null && (withdrawn == null || withdrawn.isBefore(published));
    }

    Optional<Instant> nextPublicationAfter(Instant time) {
        return Optional.ofNullable(publications.higher(time));
    }

    /** An admin who erases someone or hands an article over is not shown it, but its new owner is. */
    private static Optional<Username> userBehind(Entry entry) {
        if (entry.action().equals(EraseRecipients.ACTION)) {
            return Optional.empty();
        }
        return Optional.ofNullable(is(entry, Step.HANDED_OVER) ? entry.details().get("to") : entry.actor())
                .map(Username::new);
    }

    private static boolean is(Entry entry, Step step) {
        return entry.action().equals(Keywords.of(step));
    }
}
