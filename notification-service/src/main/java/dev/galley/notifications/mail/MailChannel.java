package dev.galley.notifications.mail;

import dev.galley.events.Event;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Outcome.Result;
import jakarta.inject.Singleton;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A mail is written only as it is sent, so that a recipient's link is never stored. */
@Singleton
class MailChannel implements Channel {

    private final Audience audience;
    private final Facts facts;
    private final Templates templates;
    private final Envelopes envelopes;
    private final SmtpServer server;
    private final Links links;

    MailChannel(
            MailSettings settings,
            Facts facts,
            Templates templates,
            Envelopes envelopes,
            SmtpServer server,
            Links links) {
        this.audience = new Audience(settings.watch());
        this.facts = facts;
        this.templates = templates;
        this.envelopes = envelopes;
        this.server = server;
        this.links = links;
    }

    @Override
    public String name() {
        return "mail";
    }

    @Override
    public List<Addressee> addresseesOf(Event event) {
        return audience.of(event);
    }

    @Override
    public Outcome send(Delivery delivery) {
        Map<String, String> known = facts.of(delivery.event());
        Letter letter = templates.write(delivery.addressee().kind(), known);
        try {
            Outcome outcome =
                    server.send(envelopes.around(letter, delivery, Objects.requireNonNull(known.get("articleId"))));
            return new Outcome(
                    outcome.result(),
                    links.withoutTokenOf(delivery.event().data().id(), outcome.detail()));
        } catch (AddressException e) {
            return new Outcome(Result.REFUSED, "The address cannot be mailed: " + e.getMessage());
        } catch (MessagingException e) {
            throw new IllegalStateException("The message could not be put together", e);
        }
    }
}
