package dev.galley.articles.article.application;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Contributors;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.ArticleEvent;
import dev.galley.events.EventType;
import dev.galley.events.Person;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a change into its event. */
@Singleton
public class ArticleEventWriter {

    /** Whom an event names, so that they can be told of it. Most events name nobody. */
    private record PeopleToNotify(
            @Nullable List<Person> reviewers,
            @Nullable List<Person> editors,
            @Nullable List<Person> participants,
            @Nullable List<Person> schedulers) {

        static final PeopleToNotify NOBODY = new PeopleToNotify(null, null, null, null);
    }

    private final Accounts accounts;
    private final HistoryWriter history;
    private final Outbox outbox;

    public ArticleEventWriter(Accounts accounts, HistoryWriter history, Outbox outbox) {
        this.accounts = accounts;
        this.history = history;
        this.outbox = outbox;
    }

    Uni<Void> write(ArticleChange change, String historyHead) {
        return ownerOf(change)
                .chain(owner ->
                        concernedBy(change).map(peopleToNotify -> eventFor(change, owner, peopleToNotify, historyHead)))
                .chain(event -> outbox.append(typeOf(change.step()), change.time(), event));
    }

    private static ArticleEvent eventFor(
            ArticleChange change, Account owner, PeopleToNotify peopleToNotify, String historyHead) {
        Article article = change.after();
        return new ArticleEvent(
                article.id().value(),
                change.versioned().version(),
                Keywords.of(article.status()),
                article.manuscript().title().value(),
                AccountEvents.person(owner),
                change.actor().map(AccountEvents::person).orElse(null),
                article.manuscript().digest().hex(),
                article.details().publicationDate().orElse(null),
                change.comment().map(CommentText::value).orElse(null),
                peopleToNotify.reviewers(),
                peopleToNotify.editors(),
                peopleToNotify.participants(),
                historyHead,
                article.reviewers().due().orElse(null),
                change.overriddenEmbargoEnd().orElse(null),
                peopleToNotify.schedulers());
    }

    private Uni<Account> ownerOf(ArticleChange change) {
        Username owner = change.after().owner();
        return change.actor()
                .filter(actor -> actor.username().equals(owner))
                .map(Unis::just)
                .orElseGet(() -> accounts.find(owner).map(Optional::orElseThrow));
    }

    private Uni<PeopleToNotify> concernedBy(ArticleChange change) {
        return switch (change.step()) {
            case SUBMITTED, REVIEW_DUE -> reviewersFor(change.after(), List.of());
            case REVIEWERS_NAMED -> reviewersFor(change.after(), alreadyAsked(change));
            case APPROVED -> editors().map(editors -> new PeopleToNotify(null, editors, null, null));
            case COMMENTED ->
                participantsIn(change.after()).map(participants -> new PeopleToNotify(null, null, participants, null));
            case WITHDRAWN, SCHEDULED, PUBLISHED -> schedulersOf(change);
            case DRAFTED, EDITED, APPROVAL_RECORDED, CHANGES_REQUESTED, UNPUBLISHED, RETRACTED, HANDED_OVER, DELETED ->
                Unis.just(PeopleToNotify.NOBODY);
        };
    }

    private Uni<PeopleToNotify> reviewersFor(Article article, List<Username> except) {
        return accounts.actingAs(Role.REVIEWER)
                .map(all -> AccountEvents.people(
                        all,
                        user -> !except.contains(user.username())
                                && new ArticleRights(Caller.of(user), article)
                                        .allowedActions()
                                        .contains(Action.APPROVE)))
                .map(reviewers -> new PeopleToNotify(reviewers, null, null, null));
    }

    /** Those who were named before are asked again only for a new date. */
    private static List<Username> alreadyAsked(ArticleChange change) {
        NamedReviewers before = change.before().reviewers();
        return before.due().equals(change.after().reviewers().due()) ? before.usernames() : List.of();
    }

    private Uni<PeopleToNotify> schedulersOf(ArticleChange change) {
        if (change.overriddenEmbargoEnd().isEmpty()) {
            return Unis.just(PeopleToNotify.NOBODY);
        }
        return history.schedulers(change.id())
                .chain(accounts::findAll)
                .map(all -> AccountEvents.people(
                        all,
                        user -> !change.caller().is(user.username())
                                && new ArticleRights(Caller.of(user), change.after()).maySee()))
                .map(schedulers -> new PeopleToNotify(null, null, null, schedulers));
    }

    private Uni<List<Person>> editors() {
        return accounts.actingAs(Role.EDITOR).map(all -> AccountEvents.people(all, user -> true));
    }

    private Uni<List<Person>> participantsIn(Article article) {
        return history.participants(article.id())
                .chain(actors -> accounts.findAll(new Contributors(article.owner(), actors).everyone()))
                .map(all -> AccountEvents.people(
                        all, user -> new ArticleRights(Caller.of(user), article).hasEditorialAccess()));
    }

    private static EventType typeOf(Step step) {
        return switch (step) {
            case DRAFTED -> EventType.ARTICLE_DRAFTED;
            case EDITED -> EventType.ARTICLE_EDITED;
            case SUBMITTED -> EventType.ARTICLE_SUBMITTED;
            case APPROVAL_RECORDED -> EventType.ARTICLE_APPROVAL_RECORDED;
            case APPROVED -> EventType.ARTICLE_APPROVED;
            case CHANGES_REQUESTED -> EventType.ARTICLE_CHANGES_REQUESTED;
            case WITHDRAWN -> EventType.ARTICLE_WITHDRAWN;
            case SCHEDULED -> EventType.ARTICLE_SCHEDULED;
            case PUBLISHED -> EventType.ARTICLE_PUBLISHED;
            case UNPUBLISHED -> EventType.ARTICLE_UNPUBLISHED;
            case RETRACTED -> EventType.ARTICLE_RETRACTED;
            case COMMENTED -> EventType.ARTICLE_COMMENTED;
            case REVIEWERS_NAMED -> EventType.ARTICLE_REVIEWERS_NAMED;
            case REVIEW_DUE -> EventType.ARTICLE_REVIEW_DUE;
            case HANDED_OVER -> EventType.ARTICLE_HANDED_OVER;
            case DELETED -> EventType.ARTICLE_DELETED;
        };
    }
}
