package dev.galley.notifications.mail;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import dev.galley.events.PasswordLinkEvent;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import dev.galley.events.UserEvent;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Destination;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is mailed about an event. */
record MailAudience(Optional<String> watchAddress) {

    List<Destination> destinationsOf(Event event, Preferences preferences) {
        List<Destination> all = destinationsOf(event);
        List<String> users = all.stream()
                .flatMap(destination -> destination.username().stream())
                .toList();
        Map<Subscription, Frequency> chosen = users.isEmpty() ? Map.of() : preferences.of(users);
        return all.stream()
                .flatMap(destination -> applyPreference(event, destination, chosen))
                .toList();
    }

    /** Before anyone's preferences. */
    List<Destination> destinationsOf(Event event) {
        if (event.data() instanceof ArticleEvent article) {
            Person actor = article.actor();
            Batching batching = event.type() == EventType.ARTICLE_EDITED ? Batching.BURST : Batching.AT_ONCE;
            return Stream.concat(
                            Stream.concat(schedulersOf(article), concernedBy(event.type(), article)),
                            watchAddress.stream()
                                    .map(address -> MailKind.WATCHED.to(address).withBatching(batching)))
                    .filter(destination -> actor == null || !actor.email().equalsIgnoreCase(destination.address()))
                    .toList();
        }
        if (event.data() instanceof FileRefused file) {
            return destinations(MailKind.FILE_REFUSED, file.concerned()).toList();
        }
        if (event.data() instanceof RecipientEvent recipient) {
            return recipientMailKind(event.type(), recipient).map(kind -> kind.to(recipient.email())).stream()
                    .toList();
        }
        if (event.data() instanceof PasswordLinkEvent user) {
            MailKind kind = event.type() == EventType.USER_INVITED ? MailKind.INVITED : MailKind.PASSWORD_RESET;
            return List.of(kind.to(user.email()));
        }
        if (event.data() instanceof UserEvent user) {
            return accountNotice(event.type(), user).stream().toList();
        }
        return List.of();
    }

    private Stream<Destination> applyPreference(
            Event event, Destination destination, Map<Subscription, Frequency> chosen) {
        Frequency frequency = destination
                .username()
                .map(user -> chosen.get(new Subscription(user, destination.kind())))
                .orElse(Frequency.IMMEDIATE);
        // A user's digest must not hold back what their address gets as the watch address.
        boolean watched = event.data() instanceof ArticleEvent
                && watchAddress.filter(destination.address()::equalsIgnoreCase).isPresent();
        return switch (frequency) {
            case IMMEDIATE -> Stream.of(destination);
            case DIGEST -> watched ? Stream.empty() : Stream.of(destination.withBatching(Batching.DIGEST));
            case OFF -> Stream.empty();
        };
    }

    /** They come first, since an address gets only the first of an event's mails. */
    private static Stream<Destination> schedulersOf(ArticleEvent article) {
        return Stream.ofNullable(article.schedulers())
                .flatMap(List::stream)
                .map(person -> MailKind.EMBARGO_CHANGED.to(person.email()));
    }

    private static Stream<Destination> concernedBy(EventType type, ArticleEvent article) {
        List<Person> author = List.of(article.author());
        return switch (type) {
            case ARTICLE_SUBMITTED, ARTICLE_REVIEWERS_NAMED ->
                destinations(MailKind.REVIEW_REQUESTED, article.reviewers());
            case ARTICLE_REVIEW_DUE -> destinations(MailKind.REVIEW_DUE, article.reviewers());
            case ARTICLE_APPROVED ->
                Stream.concat(
                        destinations(MailKind.APPROVED, author), destinations(MailKind.APPROVED, article.editors()));
            case ARTICLE_CHANGES_REQUESTED -> destinations(MailKind.CHANGES_REQUESTED, author);
            case ARTICLE_SCHEDULED -> destinations(MailKind.SCHEDULED, author);
            case ARTICLE_PUBLISHED -> destinations(MailKind.PUBLISHED, author);
            case ARTICLE_UNPUBLISHED -> destinations(MailKind.UNPUBLISHED, author);
            case ARTICLE_RETRACTED -> destinations(MailKind.RETRACTED, author);
            case ARTICLE_COMMENTED -> destinations(MailKind.COMMENTED, article.participants());
            case ARTICLE_DRAFTED,
                    ARTICLE_EDITED,
                    ARTICLE_APPROVAL_RECORDED,
                    ARTICLE_WITHDRAWN,
                    ARTICLE_HANDED_OVER,
                    ARTICLE_DELETED -> Stream.empty();
            case USER_CREATED,
                    USER_CHANGED,
                    USER_CLOSED,
                    USER_INVITED,
                    USER_RESET_REQUESTED,
                    USER_TOKEN_ISSUED,
                    USER_PASSWORD_SET,
                    FILE_UPLOADED,
                    FILE_MOVED,
                    FILE_REMOVED,
                    FILE_MARK_REQUESTED,
                    FILE_REFUSED,
                    MARK_COMPLETED,
                    MARK_FAILED,
                    RECIPIENT_ADDED,
                    RECIPIENT_READY,
                    RECIPIENT_REVOKED,
                    RECIPIENT_ERASED,
                    COPIES_REQUESTED,
                    COPIES_COMPLETED,
                    COPIES_FAILED -> throw new IllegalArgumentException(type + " is no article event");
        };
    }

    /** A change of address is reported to the previous one, since the admin may be the one who reads the new one. */
    private static Optional<Destination> accountNotice(EventType type, UserEvent user) {
        Person actor = user.actor();
        if (actor == null || actor.username().equals(user.username())) {
            return Optional.empty();
        }
        if (type == EventType.USER_TOKEN_ISSUED) {
            return Optional.of(MailKind.TOKEN_ISSUED.to(user.email()));
        }
        if (type == EventType.USER_PASSWORD_SET) {
            return Optional.of(MailKind.PASSWORD_SET.to(user.email()));
        }
        return Optional.ofNullable(user.previousEmail()).map(MailKind.ADDRESS_CHANGED::to);
    }

    private static Optional<MailKind> recipientMailKind(EventType type, RecipientEvent recipient) {
        if (type == EventType.RECIPIENT_READY) {
            return Optional.of(Boolean.TRUE.equals(recipient.renewed()) ? MailKind.COPY_RENEWED : MailKind.COPY_READY);
        }
        boolean retracted = type == EventType.RECIPIENT_REVOKED && "retracted".equals(recipient.cause());
        return retracted && Boolean.TRUE.equals(recipient.invited())
                ? Optional.of(MailKind.COPY_RETRACTED)
                : Optional.empty();
    }

    private static Stream<Destination> destinations(MailKind kind, @Nullable List<Person> people) {
        return people == null
                ? Stream.empty()
                : people.stream().map(person -> kind.to(person.email()).forUser(person.username()));
    }
}
