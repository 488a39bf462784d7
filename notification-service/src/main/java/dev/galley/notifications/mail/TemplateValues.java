package dev.galley.notifications.mail;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import dev.galley.events.PasswordLinkEvent;
import dev.galley.events.RecipientEvent;
import dev.galley.events.UserEvent;
import dev.galley.notifications.delivery.Delivery;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that mail templates can use. Every name is always present, as empty text where it does not apply. */
@Singleton
class TemplateValues {

    static final List<String> NAMES = List.of(
            "title",
            "articleId",
            "link",
            "step",
            "status",
            "author",
            "actor",
            "comment",
            "publicationDate",
            "due",
            "file",
            "reason",
            "name",
            "embargo",
            "expires",
            "version",
            "time",
            "address",
            "unsubscribe");

    private final MailLinks mailLinks;
    private final DateTimeFormatter timeFormat;

    TemplateValues(MailLinks mailLinks, MailSettings settings) {
        this.mailLinks = mailLinks;
        try {
            timeFormat = DateTimeFormatter.ofPattern(settings.timeFormat(), settings.locale())
                    .withZone(settings.zone());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("galley.mail.time-format is no date pattern: " + e.getMessage());
        }
    }

    Map<String, String> of(Delivery delivery) {
        Map<String, String> values = of(delivery.event());
        // The link is replaced: a report about an invitation must not hand the recipient's own to the editor.
        delivery.failure()
                .ifPresent(failure -> values.putAll(Map.of(
                        "address", singleLine(failure.address()),
                        "reason", singleLine(failure.cause()),
                        "comment", "",
                        "link", delivery.articleId().map(mailLinks::toArticle).orElse(""))));
        return values;
    }

    private Map<String, String> of(Event event) {
        Map<String, String> values = new HashMap<>();
        NAMES.forEach(name -> values.put(name, ""));
        String type = event.type().cloudEventType();
        values.put("step", type.substring(type.lastIndexOf('.') + 1).replace('-', ' '));
        values.put("version", Long.toString(event.data().version()));
        values.put("time", formatTime(event.time()));
        if (event.data() instanceof ArticleEvent article) {
            values.putAll(Map.of(
                    "title",
                    singleLine(article.title()),
                    "articleId",
                    article.id().toString(),
                    "link",
                    event.type() == EventType.ARTICLE_DELETED ? "" : mailLinks.toArticle(article.id()),
                    "status",
                    singleLine(article.status()),
                    "author",
                    singleLine(article.author().username()),
                    "actor",
                    article.actor() == null ? "" : singleLine(article.actor().username()),
                    "comment",
                    multiLine(article.comment()),
                    "publicationDate",
                    formatTime(article.publicationDate()),
                    "due",
                    formatTime(article.reviewDue()),
                    "embargo",
                    formatTime(article.previousPublicationDate())));
        } else if (event.data() instanceof FileRefused file) {
            values.putAll(Map.of(
                    "title", singleLine(file.title()),
                    "articleId", file.articleId().toString(),
                    "link", mailLinks.toArticle(file.articleId()),
                    "file", singleLine(file.name()),
                    "reason", singleLine(file.reason())));
        } else if (event.data() instanceof RecipientEvent recipient) {
            values.putAll(Map.of(
                    "title", singleLine(recipient.title()),
                    "articleId", recipient.articleId().toString(),
                    "link", event.type() == EventType.RECIPIENT_READY ? mailLinks.toCopiesOf(recipient) : "",
                    "name", singleLine(recipient.name()),
                    "comment", multiLine(recipient.comment()),
                    "embargo", formatTime(recipient.embargo()),
                    "expires", formatTime(recipient.expiresAt())));
        } else if (event.data() instanceof PasswordLinkEvent user) {
            values.putAll(Map.of(
                    "link", mailLinks.toPassword(user.linkId()),
                    "name", singleLine(user.username()),
                    "actor", user.actor() == null ? "" : singleLine(user.actor().username()),
                    "expires", formatTime(user.expiresAt())));
        } else if (event.data() instanceof UserEvent user) {
            values.putAll(Map.of(
                    "link", mailLinks.toAccountPage(event.type()),
                    "name", singleLine(user.username()),
                    "actor", user.actor() == null ? "" : singleLine(user.actor().username()),
                    "address", singleLine(user.email())));
        }
        return values;
    }

    private String formatTime(@Nullable Instant time) {
        return time == null ? "" : timeFormat.format(time);
    }

    private static String singleLine(String text) {
        return text.replaceAll("[\\p{Cc}\\v]+", " ").strip();
    }

    private static String multiLine(@Nullable String text) {
        return text == null
                ? ""
                : text.replaceAll("\\R", "\n")
                        .replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ")
                        .strip();
    }
}
