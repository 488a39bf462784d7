package dev.galley.articles.history.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.HistoryWriter;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.history.Entry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes each entry with the hash of the one before it. */
@Singleton
public class HashChainHistoryWriter implements HistoryWriter {

    /** The detail that names who made the actor's token or password. */
    public static final String CREDENTIAL_MADE_BY = "credentialMadeBy";

    private final Histories histories;
    private final Clock clock;

    public HashChainHistoryWriter(Histories histories, Clock clock) {
        this.histories = histories;
        this.clock = clock;
    }

    @Override
    public Uni<String> recordChange(ArticleChange change) {
        Article article = change.after();
        Map<String, String> details = new HashMap<>(detailsOfStep(change));
        details.put("status", Keywords.of(article.status()));
        change.comment().ifPresent(text -> details.put("comment", text.value()));
        article.details().publicationDate().ifPresent(date -> details.put("publicationDate", date.toString()));

        return append(article, change.time(), Keywords.of(change.step()), change.caller(), details)
                .map(Entry::hash);
    }

    @Override
    public Uni<Void> recordAction(Article article, String action, Caller actor, Map<String, String> details) {
        return append(article, clock.instant(), action, actor, details).replaceWithVoid();
    }

    @Override
    public Uni<Set<Username>> participants(ArticleId id) {
        return histories.actors(
                id,
                Keywords.of(Arrays.stream(Step.values())
                        .filter(HashChainHistoryWriter::makesParticipant)
                        .toList()));
    }

    @Override
    public Uni<Set<Username>> schedulers(ArticleId id) {
        return histories.actorsSince(id, Keywords.of(Step.SCHEDULED), Keywords.of(Step.APPROVED));
    }

    @Override
    public Uni<Boolean> endsWith(ArticleId id, Caller actor, Map<String, String> details) {
        return histories
                .latest(id)
                .map(latest -> latest.filter(entry -> entry.details().equals(withMakers(actor, details))
                                && Objects.equals(entry.actor(), nameOf(actor)))
                        .isPresent());
    }

    private static Map<String, String> detailsOfStep(ArticleChange change) {
        return switch (change.step()) {
            case HANDED_OVER ->
                Map.of(
                        "from",
                        change.before().owner().value(),
                        "to",
                        change.after().owner().value());
            case DRAFTED,
                    EDITED,
                    SUBMITTED,
                    APPROVAL_RECORDED,
                    APPROVED,
                    CHANGES_REQUESTED,
                    WITHDRAWN,
                    SCHEDULED,
                    PUBLISHED,
                    UNPUBLISHED,
                    RETRACTED,
                    COMMENTED,
                    REVIEW_DUE,
                    DELETED -> Map.of();
            case REVIEWERS_NAMED -> detailsOf(change.after().reviewers());
        };
    }

    private static Map<String, String> detailsOf(NamedReviewers named) {
        String usernames = named.usernames().stream().map(Username::value).collect(Collectors.joining(", "));
        return named.due()
                .map(due -> Map.of("reviewers", usernames, "due", due.toString()))
                .orElseGet(() -> Map.of("reviewers", usernames));
    }

    /** The admin who hands an article over does not work on it. */
    private static boolean makesParticipant(Step step) {
        return switch (step) {
            case HANDED_OVER, REVIEW_DUE -> false;
            case DRAFTED,
                    EDITED,
                    SUBMITTED,
                    APPROVAL_RECORDED,
                    APPROVED,
                    CHANGES_REQUESTED,
                    WITHDRAWN,
                    SCHEDULED,
                    PUBLISHED,
                    UNPUBLISHED,
                    RETRACTED,
                    COMMENTED,
                    REVIEWERS_NAMED,
                    DELETED -> true;
        };
    }

    private Uni<Entry> append(Article article, Instant time, String action, Caller actor, Map<String, String> details) {
        return histories
                .latest(article.id())
                .map(latest -> new Entry(
                                latest.map(Entry::sequence).orElse(0L) + 1,
                                time,
                                action,
                                nameOf(actor),
                                article.manuscript().digest().hex(),
                                withMakers(actor, details),
                                latest.map(Entry::hash).orElse(Entry.START),
                                "")
                        .sealedFor(article.id().value()))
                .call(entry -> histories.add(article.id(), entry));
    }

    private static @Nullable String nameOf(Caller actor) {
        return actor.isSignedIn() ? actor.username().value() : null;
    }

    private static Map<String, String> withMakers(Caller actor, Map<String, String> details) {
        Map<String, String> all = new HashMap<>(details);
        if (!actor.makers().isEmpty()) {
            all.put(CREDENTIAL_MADE_BY, actor.makers().joined());
        }
        return all;
    }
}
