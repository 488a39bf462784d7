package dev.galley.notifications.mail;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import dev.galley.events.PasswordLinkEvent;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Batching;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is mailed about an event. */
record MailAudience(Optional<String> watchAddress) {

    List<Addressee> addresseesOf(Event event, Preferences preferences) {
        List<Addressee> all = addresseesOf(event);
        List<String> users =
                all.stream().flatMap(addressee -> addressee.username().stream()).toList();
        Map<Subscription, Frequency> chosen = users.isEmpty() ? Map.of() : preferences.of(users);
        return all.stream()
                .flatMap(addressee -> applyPreference(event, addressee, chosen))
                .toList();
    }

    /** Before anyone's preferences. */
    List<Addressee> addresseesOf(Event event) {
        if (event.data() instanceof ArticleEvent article) {
            Person actor = article.actor();
            Batching batching = event.type() == EventType.ARTICLE_EDITED ? Batching.BURST : Batching.AT_ONCE;
            return Stream.concat(
                            concernedBy(event.type(), article),
                            watchAddress.stream()
                                    .map(address -> MailKind.WATCHED.to(address).withBatching(batching)))
                    .filter(addressee -> actor == null || !actor.email().equalsIgnoreCase(addressee.address()))
                    .toList();
        }
        if (event.data() instanceof FileRefused file) {
            return addressees(MailKind.FILE_REFUSED, file.concerned()).toList();
        }
        if (event.data() instanceof RecipientEvent recipient) {
            return recipientMailKind(event.type(), recipient).map(kind -> kind.to(recipient.email())).stream()
                    .toList();
        }
        if (event.data() instanceof PasswordLinkEvent user) {
            MailKind kind = event.type() == EventType.USER_INVITED ? MailKind.INVITED : MailKind.PASSWORD_RESET;
            return List.of(kind.to(user.email()));
        }
        return List.of();
    }

    private Stream<Addressee> applyPreference(Event event, Addressee addressee, Map<Subscription, Frequency> chosen) {
        Frequency frequency = addressee
                .username()
                .map(user -> chosen.get(new Subscription(user, addressee.kind())))
                .orElse(Frequency.IMMEDIATE);
        // A user's digest must not hold back what their address gets as the watch address.
        boolean watched = event.data() instanceof ArticleEvent
                && watchAddress.filter(addressee.address()::equalsIgnoreCase).isPresent();
        return switch (frequency) {
            case IMMEDIATE -> Stream.of(addressee);
            case DIGEST -> watched ? Stream.empty() : Stream.of(addressee.withBatching(Batching.DIGEST));
            case OFF -> Stream.empty();
        };
    }

    private static Stream<Addressee> concernedBy(EventType type, ArticleEvent article) {
        List<Person> author = List.of(article.author());
        return switch (type) {
            case ARTICLE_SUBMITTED -> addressees(MailKind.REVIEW_REQUESTED, article.reviewers());
            case ARTICLE_APPROVED ->
                Stream.concat(addressees(MailKind.APPROVED, author), addressees(MailKind.APPROVED, article.editors()));
            case ARTICLE_CHANGES_REQUESTED -> addressees(MailKind.CHANGES_REQUESTED, author);
            case ARTICLE_SCHEDULED -> addressees(MailKind.SCHEDULED, author);
            case ARTICLE_PUBLISHED -> addressees(MailKind.PUBLISHED, author);
            case ARTICLE_UNPUBLISHED -> addressees(MailKind.UNPUBLISHED, author);
            case ARTICLE_RETRACTED -> addressees(MailKind.RETRACTED, author);
            case ARTICLE_COMMENTED -> addressees(MailKind.COMMENTED, article.participants());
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
                    COPIES_REQUESTED,
                    COPIES_COMPLETED,
                    COPIES_FAILED -> throw new IllegalArgumentException(type + " is no article event");
        };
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

    private static Stream<Addressee> addressees(MailKind kind, @Nullable List<Person> people) {
        return people == null
                ? Stream.empty()
                : people.stream().map(person -> kind.to(person.email()).forUser(person.username()));
    }
}
