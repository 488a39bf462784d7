package dev.galley.articles.history.pages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.article.domain.Step;
import dev.galley.articles.history.application.HashChainHistoryWriter;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.history.Entry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of the history page.
 *
 * @param milestone whether the article's state changed
 * @param date the end of the embargo that was set
 * @param madeBy who made the password or token that the step was taken with, if not its owner
 */
public record TimelineItem(
        Instant time,
        String who,
        String what,
        boolean milestone,
        @Nullable String comment,
        @Nullable Instant date,
        @Nullable String madeBy,
        String digest) {

    private static final Map<String, Step> STEPS =
            Arrays.stream(Step.values()).collect(Collectors.toMap(Keywords::of, step -> step));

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
                stepOf(entry).filter(Step::changesState).isPresent(),
                entry.details().get("comment"),
                stepOf(entry).equals(Optional.of(Step.SCHEDULED))
                        ? Instant.parse(detail(entry, "publicationDate"))
                        : null,
                entry.details().get(HashChainHistoryWriter.CREDENTIAL_MADE_BY),
                entry.digest().substring(0, 12));
    }

    /** Empty for an entry that changed nothing in the article, such as a download. */
    private static Optional<Step> stepOf(Entry entry) {
        return Optional.ofNullable(STEPS.get(entry.action()));
    }

    private static String describe(Entry entry) {
        return stepOf(entry).map(step -> describeStep(step, entry)).orElseGet(() -> describeOther(entry));
    }

    private static String describeStep(Step step, Entry entry) {
        return switch (step) {
            case DRAFTED -> "began the draft";
            case EDITED -> "changed the text or the files";
            case SUBMITTED -> "submitted it for review";
            case APPROVAL_RECORDED -> "gave one of the approvals";
            case APPROVED -> "approved it";
            case CHANGES_REQUESTED -> "requested changes";
            case WITHDRAWN -> "withdrew it";
            case SCHEDULED -> "set an embargo until";
            case PUBLISHED -> entry.actor() == null ? "published it at the end of the embargo" : "published it";
            case UNPUBLISHED -> "unpublished it";
            case RETRACTED -> "retracted it";
            case COMMENTED -> "commented";
            case REVIEWERS_NAMED ->
                detail(entry, "reviewers").isEmpty()
                        ? "opened the review to all reviewers"
                        : "gave the review to " + detail(entry, "reviewers");
            case REVIEW_DUE -> "reminded the reviewers";
            case HANDED_OVER -> "handed it over from " + detail(entry, "from") + " to " + detail(entry, "to");
            case DELETED -> "deleted";
        };
    }

    /** The default is for what a newer release has recorded. */
    private static String describeOther(Entry entry) {
        return switch (entry.action()) {
            case "recipients-added" ->
                "added " + DisplayFormats.withNoun(Long.valueOf(detail(entry, "count")), "recipient");
            case "recipients-erased" ->
                "erased " + DisplayFormats.withNoun(Long.valueOf(detail(entry, "count")), "recipient");
            case "recipient-revoked" -> "revoked a recipient's link";
            case "downloaded" ->
                "downloaded " + (detail(entry, "copy").equals("original") ? "the original of " : "")
                        + detail(entry, "file")
                        + ("false".equals(entry.details().get("traceable")) ? ", in a copy that cannot be traced" : "");
            default -> entry.action().replace('-', ' ');
        };
    }

    private static String detail(Entry entry, String name) {
        return requireNonNull(entry.details().get(name), name);
    }
}
