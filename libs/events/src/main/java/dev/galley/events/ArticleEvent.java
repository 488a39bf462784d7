package dev.galley.events;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A step in an article's life. It carries the title and never the content.
 *
 * <p>It also names the people whom the step concerns. Topics are not ordered among each other, so a consumer that
 * looked them up in its own copy of the users could miss a reviewer who was created a moment earlier.
 *
 * @param status the state after the step
 * @param author the article's present owner
 * @param actor absent when nobody acted, as when an embargo ends
 * @param digest the SHA-256 of the title, content and files after the step
 * @param comment what the actor said; the reason of a retraction
 * @param reviewers on {@code submitted}, {@code reviewers-named} and {@code review-due}: who is asked to approve
 * @param editors on {@code approved}: who may publish
 * @param participants when a comment is made: who takes part in the article and may see it
 * @param historyHead the hash of the newest entry in the article's history
 * @param reviewDue when the review is due, if a date was set
 * @param previousPublicationDate when the step withdraws a scheduled article, or moves or lifts its embargo: when
 *     that was to end
 * @param schedulers along with that: the editors who had set or moved the embargo
 */
public record ArticleEvent(
        UUID id,
        long version,
        String status,
        String title,
        Person author,
        @Nullable Person actor,
        String digest,
        @Nullable Instant publicationDate,
        @Nullable String comment,
        @Nullable List<Person> reviewers,
        @Nullable List<Person> editors,
        @Nullable List<Person> participants,
        @Nullable String historyHead,
        @Nullable Instant reviewDue,
        @Nullable Instant previousPublicationDate,
        @Nullable List<Person> schedulers)
        implements EventData {

    public ArticleEvent(
            UUID id,
            long version,
            String status,
            String title,
            Person author,
            @Nullable Person actor,
            String digest,
            @Nullable Instant publicationDate,
            @Nullable String comment,
            @Nullable List<Person> reviewers,
            @Nullable List<Person> editors,
            @Nullable List<Person> participants,
            @Nullable String historyHead) {
        this(
                id,
                version,
                status,
                title,
                author,
                actor,
                digest,
                publicationDate,
                comment,
                reviewers,
                editors,
                participants,
                historyHead,
                null,
                null,
                null);
    }
}
