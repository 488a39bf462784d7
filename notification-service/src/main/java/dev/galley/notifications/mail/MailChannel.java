package dev.galley.notifications.mail;

import dev.galley.events.Event;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.Destination;
import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
import jakarta.inject.Singleton;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends mail. A mail is rendered only when it is sent, so that a recipient's link is never stored. */
@Singleton
class MailChannel implements DeliveryChannel {

    private final MailAudience audience;
    private final Preferences preferences;
    private final TemplateValues templateValues;
    private final MailRenderer renderer;
    private final MimeMessageFactory messages;
    private final SmtpClient smtp;
    private final MailLinks links;

    MailChannel(
            MailSettings settings,
            Preferences preferences,
            TemplateValues templateValues,
            MailRenderer renderer,
            MimeMessageFactory messages,
            SmtpClient smtp,
            MailLinks links) {
        this.audience = new MailAudience(settings.watch());
        this.preferences = preferences;
        this.templateValues = templateValues;
        this.renderer = renderer;
        this.messages = messages;
        this.smtp = smtp;
        this.links = links;
    }

    @Override
    public String name() {
        return "mail";
    }

    @Override
    public List<Destination> destinationsOf(Event event) {
        return audience.destinationsOf(event, preferences);
    }

    /** As a burst, so that a list with three hundred bad addresses does not bring its editor three hundred mails. */
    @Override
    public Optional<Destination> failureReportDestination(String email) {
        return Optional.of(MailKind.UNDELIVERABLE.to(email).withBatching(Batching.BURST));
    }

    @Override
    public Duration minSendInterval() {
        return smtp.minSendInterval();
    }

    @Override
    public boolean sendsOutdatedEvents() {
        return false;
    }

    @Override
    public SendOutcome send(Delivery delivery) {
        Destination to = delivery.destination();
        String kind = to.batching() == Batching.DIGEST ? MailKind.DIGEST.keyword() : to.kind();
        Optional<String> unsubscribeLink = to.username().map(user -> links.toUnsubscribe(new Subscription(user, kind)));
        List<Map<String, String>> updates =
                delivery.allInMessage().stream().map(templateValues::of).toList();
        Map<String, String> latest = new HashMap<>(updates.get(updates.size() - 1));
        unsubscribeLink.ifPresent(link -> latest.put("unsubscribe", link));
        if (to.batching() == Batching.DIGEST) {
            // The layout would show them as if they belonged to the whole digest.
            latest.putAll(Map.of("comment", "", "link", ""));
        }
        try {
            SendOutcome outcome =
                    smtp.send(messages.create(renderer.render(kind, latest, updates), delivery, unsubscribeLink));
            return new SendOutcome(
                    outcome.result(), links.withoutTokens(delivery.event().data(), outcome.detail()));
        } catch (AddressException e) {
            return new SendOutcome(Result.REFUSED, "The address cannot be mailed: " + e.getMessage());
        } catch (MessagingException e) {
            throw new IllegalStateException("The message could not be put together", e);
        }
    }
}
