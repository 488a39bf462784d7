package dev.galley.notifications.mail;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import dev.galley.events.PasswordLinkEvent;
import dev.galley.events.RecipientEvent;
import dev.galley.notifications.delivery.Delivery;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What templates can say about an event. Every name is always there, as empty text where it does not apply. */
@Singleton
class Facts {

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
            "file",
            "reason",
            "name",
            "embargo",
            "expires",
            "version",
            "time",
            "address",
            "unsubscribe");

    private final Links links;
    private final DateTimeFormatter times;

    Facts(Links links, MailSettings settings) {
        this.links = links;
        try {
            times = DateTimeFormatter.ofPattern(settings.timeFormat(), settings.locale())
                    .withZone(settings.zone());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("galley.mail.time-format is no date pattern: " + e.getMessage());
        }
    }

    Map<String, String> of(Delivery delivery) {
        Map<String, String> facts = of(delivery.event());
        // The link is replaced: a report about an invitation must not hand the recipient's own to the editor.
        delivery.failure()
                .ifPresent(failure -> facts.putAll(Map.of(
                        "address", line(failure.address()),
                        "reason", line(failure.cause()),
                        "comment", "",
                        "link", delivery.articleId().map(links::toArticle).orElse(""))));
        return facts;
    }

    private Map<String, String> of(Event event) {
        Map<String, String> facts = new HashMap<>();
        NAMES.forEach(name -> facts.put(name, ""));
        String type = event.type().cloudEventType();
        facts.put("step", type.substring(type.lastIndexOf('.') + 1).replace('-', ' '));
        facts.put("version", Long.toString(event.data().version()));
        facts.put("time", time(event.time()));
        if (event.data() instanceof ArticleEvent article) {
            facts.putAll(Map.of(
                    "title", line(article.title()),
                    "articleId", article.id().toString(),
                    "link", event.type() == EventType.ARTICLE_DELETED ? "" : links.toArticle(article.id()),
                    "status", line(article.status()),
                    "author", line(article.author().username()),
                    "actor", article.actor() == null ? "" : line(article.actor().username()),
                    "comment", lines(article.comment()),
                    "publicationDate", time(article.publicationDate())));
        } else if (event.data() instanceof FileRefused file) {
            facts.putAll(Map.of(
                    "title", line(file.title()),
                    "articleId", file.articleId().toString(),
                    "link", links.toArticle(file.articleId()),
                    "file", line(file.name()),
                    "reason", line(file.reason())));
        } else if (event.data() instanceof RecipientEvent recipient) {
            facts.putAll(Map.of(
                    "title", line(recipient.title()),
                    "articleId", recipient.articleId().toString(),
                    "link", event.type() == EventType.RECIPIENT_READY ? links.toCopiesOf(recipient.id()) : "",
                    "name", line(recipient.name()),
                    "comment", lines(recipient.comment()),
                    "embargo", time(recipient.embargo()),
                    "expires", time(recipient.expiresAt())));
        } else if (event.data() instanceof PasswordLinkEvent user) {
            facts.putAll(Map.of(
                    "link", links.toPassword(user.linkId()),
                    "name", line(user.username()),
                    "actor", user.actor() == null ? "" : line(user.actor().username()),
                    "expires", time(user.expiresAt())));
        }
        return facts;
    }

    private String time(@Nullable Instant time) {
        return time == null ? "" : times.format(time);
    }

    private static String line(String text) {
        return text.replaceAll("[\\p{Cc}\\v]+", " ").strip();
    }

    private static String lines(@Nullable String text) {
        return text == null
                ? ""
                : text.replaceAll("\\R", "\n")
                        .replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ")
                        .strip();
    }
}
