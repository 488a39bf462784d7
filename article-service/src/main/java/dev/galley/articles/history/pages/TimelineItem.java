package dev.galley.articles.history.pages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.history.Entry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One point on a timeline.
 *
 * @param milestone whether the article's state changed
 * @param date the end of the embargo that was set
 */
public record TimelineItem(
        Instant time,
        String who,
        String what,
        boolean milestone,
        @Nullable String comment,
        @Nullable Instant date,
        String digest) {

    private static final Set<String> MILESTONES = Set.of(
            "drafted",
            "submitted",
            "approved",
            "changes-requested",
            "withdrawn",
            "scheduled",
            "published",
            "unpublished",
            "retracted");

    /** Newest first. Recipients' downloads in a row are one point, or a release would bury all else. */
    static List<TimelineItem> of(List<Entry> oldestFirst) {
        List<TimelineItem> timeline = new ArrayList<>();
        int downloads = 0;
        for (Entry entry : oldestFirst) {
            downloads = "recipient".equals(entry.details().get("copy")) ? downloads + 1 : 0;
            if (downloads > 1) {
                timeline.set(
                        0,
                        of(
                                entry,
                                "Recipients",
                                "downloaded their copies " + DisplayFormats.withNoun(downloads, "time")));
            } else {
                timeline.add(
                        0,
                        of(
                                entry,
                                requireNonNullElse(entry.actor(), downloads == 1 ? "A recipient" : "Galley"),
                                describe(entry)));
            }
        }
        return timeline;
    }

    private static TimelineItem of(Entry entry, String who, String what) {
        return new TimelineItem(
                entry.time(),
                who,
                what,
                MILESTONES.contains(entry.action()),
                entry.details().get("comment"),
                entry.action().equals("scheduled") ? Instant.parse(detail(entry, "publicationDate")) : null,
                entry.digest().substring(0, 12));
    }

    private static String describe(Entry entry) {
        return switch (entry.action()) {
            case "drafted" -> "began the draft";
            case "edited" -> "changed the text or the files";
            case "submitted" -> "submitted it for review";
            case "approval-recorded" -> "gave one of the approvals";
            case "approved" -> "approved it";
            case "changes-requested" -> "requested changes";
            case "withdrawn" -> "withdrew it";
            case "scheduled" -> "set an embargo until";
            case "published" -> entry.actor() == null ? "published it at the end of the embargo" : "published it";
            case "unpublished" -> "unpublished it";
            case "retracted" -> "retracted it";
            case "handed-over" -> "handed it over from " + detail(entry, "from") + " to " + detail(entry, "to");
            case "recipients-added" ->
                "added " + DisplayFormats.withNoun(Long.valueOf(detail(entry, "count")), "recipient");
            case "recipient-revoked" -> "revoked a recipient's link";
            case "downloaded" ->
                "downloaded " + (detail(entry, "copy").equals("original") ? "the original of " : "")
                        + detail(entry, "file");
            default -> entry.action().replace('-', ' ');
        };
    }

    private static String detail(Entry entry, String name) {
        return requireNonNull(entry.details().get(name), name);
    }
}
