package dev.galley.notifications.mail;

import dev.galley.events.Event;
import dev.galley.notifications.delivery.Addressee;
import dev.galley.notifications.delivery.Channel;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Outcome.Result;
import dev.galley.notifications.delivery.Pace;
import jakarta.inject.Singleton;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A mail is written only as it is sent, so that a recipient's link is never stored. */
@Singleton
class MailChannel implements Channel {

    private final Audience audience;
    private final Preferences preferences;
    private final Facts facts;
    private final Templates templates;
    private final Envelopes envelopes;
    private final SmtpServer server;
    private final Links links;

    MailChannel(
            MailSettings settings,
            Preferences preferences,
            Facts facts,
            Templates templates,
            Envelopes envelopes,
            SmtpServer server,
            Links links) {
        this.audience = new Audience(settings.watch());
        this.preferences = preferences;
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
        return audience.of(event, preferences);
    }

    /** As a burst, so that a list with three hundred bad addresses does not bring its editor as many mails. */
    @Override
    public Optional<Addressee> reportTo(String email) {
        return Optional.of(Notice.UNDELIVERABLE.to(email).at(Pace.BURST));
    }

    @Override
    public Duration spacing() {
        return server.spacing();
    }

    @Override
    public Outcome send(Delivery delivery) {
        Addressee to = delivery.addressee();
        String kind = to.pace() == Pace.DIGEST ? Notice.DIGEST.kind() : to.kind();
        Optional<String> unsubscribe = to.username().map(user -> links.toEnd(new Subscription(user, kind)));
        List<Map<String, String>> updates =
                delivery.parts().stream().map(facts::of).toList();
        Map<String, String> latest = new HashMap<>(updates.get(updates.size() - 1));
        unsubscribe.ifPresent(link -> latest.put("unsubscribe", link));
        if (to.pace() == Pace.DIGEST) {
            // The layout would show them as if they belonged to the whole digest.
            latest.putAll(Map.of("comment", "", "link", ""));
        }
        try {
            Outcome outcome =
                    server.send(envelopes.around(templates.write(kind, latest, updates), delivery, unsubscribe));
            return new Outcome(
                    outcome.result(), links.withoutTokens(delivery.event().data(), outcome.detail()));
        } catch (AddressException e) {
            return new Outcome(Result.REFUSED, "The address cannot be mailed: " + e.getMessage());
        } catch (MessagingException e) {
            throw new IllegalStateException("The message could not be put together", e);
        }
    }
}
