package dev.galley.articles.recipient.application;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.RecipientEvent;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the recipients of one article appear in events. */
record RecipientEvents(Article article, Instant now) {

    Event added(Recipient recipient, Account editor) {
        return event(EventType.RECIPIENT_ADDED, recipient, Optional.of(editor), null, null);
    }

    Event ready(Recipient recipient, boolean renewed) {
        return event(EventType.RECIPIENT_READY, recipient, Optional.empty(), renewed, null);
    }

    Event revoked(Recipient recipient, Optional<Account> actor, String cause) {
        return event(EventType.RECIPIENT_REVOKED, recipient, actor, null, cause);
    }

    /** It needs no article, since a recipient outlives a deleted draft, and so it has no title. */
    static Event erased(Recipient recipient, Optional<Account> actor, Instant now) {
        return Event.of(
                EventType.RECIPIENT_ERASED,
                now,
                new RecipientEvent(
                        recipient.id(),
                        recipient.version(),
                        recipient.articleId().value(),
                        "",
                        recipient.addressee().name(),
                        recipient.addressee().email().value(),
                        recipient.edition(),
                        recipient.expiry().time(),
                        null,
                        actor.map(AccountEvents::person).orElse(null),
                        null,
                        null,
                        null,
                        null));
    }

    private Event event(
            EventType type,
            Recipient recipient,
            Optional<Account> actor,
            @Nullable Boolean renewed,
            @Nullable String cause) {
        return Event.of(
                type,
                now,
                new RecipientEvent(
                        recipient.id(),
                        recipient.version(),
                        article.id().value(),
                        article.manuscript().title().value(),
                        recipient.addressee().name(),
                        recipient.addressee().email().value(),
                        recipient.edition(),
                        recipient.expiry().time(),
                        article.embargoEnd().orElse(null),
                        actor.map(AccountEvents::person).orElse(null),
                        renewed,
                        cause,
                        article.details()
                                .retraction()
                                .map(notice -> notice.reason().value())
                                .orElse(null),
                        cause == null ? null : recipient.invited(),
                        type == EventType.RECIPIENT_READY
                                        && !recipient.laterLinks().isEmpty()
                                ? recipient.linkId()
                                : null));
    }
}
