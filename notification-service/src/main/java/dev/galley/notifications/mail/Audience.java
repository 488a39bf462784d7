package dev.galley.notifications.mail;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import dev.galley.events.PasswordLinkEvent;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Pace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is mailed about an event. */
record Audience(Optional<String> watch) {

    List<Addressee> of(Event event, Preferences preferences) {
        List<Addressee> all = of(event);
        List<String> users =
                all.stream().flatMap(addressee -> addressee.username().stream()).toList();
        Map<Subscription, Frequency> chosen = users.isEmpty() ? Map.of() : preferences.of(users);
        return all.stream()
                .flatMap(addressee -> asChosen(event, addressee, chosen))
                .toList();
    }

    /** Before anyone's preferences. */
    List<Addressee> of(Event event) {
        if (event.data() instanceof ArticleEvent article) {
            Person actor = article.actor();
            Pace pace = event.type() == EventType.ARTICLE_EDITED ? Pace.BURST : Pace.AT_ONCE;
            return Stream.concat(
                            concernedBy(event.type(), article),
                            watch.stream()
                                    .map(address -> Notice.WATCHED.to(address).at(pace)))
                    .filter(addressee -> actor == null || !actor.email().equalsIgnoreCase(addressee.address()))
                    .toList();
        }
        if (event.data() instanceof FileRefused file) {
            return each(Notice.FILE_REFUSED, file.concerned()).toList();
        }
        if (event.data() instanceof RecipientEvent recipient) {
            return noticeFor(event.type(), recipient).map(notice -> notice.to(recipient.email())).stream()
                    .toList();
        }
        if (event.data() instanceof PasswordLinkEvent user) {
            Notice notice = event.type() == EventType.USER_INVITED ? Notice.INVITED : Notice.PASSWORD_RESET;
            return List.of(notice.to(user.email()));
        }
        return List.of();
    }

    private Stream<Addressee> asChosen(Event event, Addressee addressee, Map<Subscription, Frequency> chosen) {
        Frequency frequency = addressee
                .username()
                .map(user -> chosen.get(new Subscription(user, addressee.kind())))
                .orElse(Frequency.IMMEDIATE);
        // A user's digest must not hold back what their address gets as the watch address.
        boolean watched = event.data() instanceof ArticleEvent
                && watch.filter(addressee.address()::equalsIgnoreCase).isPresent();
        return switch (frequency) {
            case IMMEDIATE -> Stream.of(addressee);
            case DIGEST -> watched ? Stream.empty() : Stream.of(addressee.at(Pace.DIGEST));
            case OFF -> Stream.empty();
        };
    }

    private static Stream<Addressee> concernedBy(EventType type, ArticleEvent article) {
        List<Person> author = List.of(article.author());
        return switch (type) {
            case ARTICLE_SUBMITTED -> each(Notice.REVIEW_REQUESTED, article.reviewers());
            case ARTICLE_APPROVED ->
                Stream.concat(each(Notice.APPROVED, author), each(Notice.APPROVED, article.editors()));
            case ARTICLE_CHANGES_REQUESTED -> each(Notice.CHANGES_REQUESTED, author);
            case ARTICLE_SCHEDULED -> each(Notice.SCHEDULED, author);
            case ARTICLE_PUBLISHED -> each(Notice.PUBLISHED, author);
            case ARTICLE_UNPUBLISHED -> each(Notice.UNPUBLISHED, author);
            case ARTICLE_RETRACTED -> each(Notice.RETRACTED, author);
            case ARTICLE_COMMENTED -> each(Notice.COMMENTED, article.participants());
            default -> Stream.empty();
        };
    }

    private static Optional<Notice> noticeFor(EventType type, RecipientEvent recipient) {
        if (type == EventType.RECIPIENT_READY) {
            return Optional.of(Boolean.TRUE.equals(recipient.renewed()) ? Notice.COPY_RENEWED : Notice.COPY_READY);
        }
        boolean retracted = type == EventType.RECIPIENT_REVOKED && "retracted".equals(recipient.cause());
        return retracted && Boolean.TRUE.equals(recipient.invited())
                ? Optional.of(Notice.COPY_RETRACTED)
                : Optional.empty();
    }

    private static Stream<Addressee> each(Notice notice, @Nullable List<Person> people) {
        return people == null
                ? Stream.empty()
                : people.stream().map(person -> notice.to(person.email()).as(person.username()));
    }
}
