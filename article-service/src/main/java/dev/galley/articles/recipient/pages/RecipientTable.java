package dev.galley.articles.recipient.pages;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.recipient.http.RecipientView;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A page of an article's recipients, and how far the whole release has come.
 *
 * @param url where this same page is to be had
 * @param counts of all recipients, by status
 */
public record RecipientTable(
        String url,
        String search,
        List<RecipientView> recipients,
        @Nullable String more,
        SortedMap<String, Long> counts) {

    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public long done() {
        return total() - counts.getOrDefault("pending", 0L);
    }

    /** Their last few downloads, newest first. */
    public List<RecipientView.DownloadView> latestOf(RecipientView recipient) {
        return requireNonNull(recipient.downloads()).stream()
                .sorted(Comparator.comparing(RecipientView.DownloadView::time).reversed())
                .limit(3)
                .toList();
    }

    public boolean waiting() {
        return done() < total();
    }
}
