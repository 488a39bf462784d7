package dev.galley.notifications.mail;

import dev.galley.notifications.delivery.Outcome;
import dev.galley.notifications.delivery.Outcome.Result;
import dev.galley.notifications.mail.SmtpSettings.Security;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jboss.logging.Logger;

/** Hands messages to the SMTP server, over connections that are kept for the next one. */
@Singleton
class SmtpServer implements AutoCloseable {

    private static final Logger LOG = Logger.getLogger(SmtpServer.class);

    private final SmtpSettings settings;
    private final Session session;
    private final Deque<Transport> idle = new ConcurrentLinkedDeque<>();

    SmtpServer(SmtpSettings settings) {
        if (settings.username().isPresent() != settings.password().isPresent()) {
            throw new IllegalArgumentException("Set both galley.smtp.username and galley.smtp.password, or neither");
        }
        this.settings = settings;
        this.session = Session.getInstance(propertiesOf(settings));
    }

    Duration spacing() {
        return settings.mailsPerMinute()
                .map(rate -> Duration.ofMinutes(1).dividedBy(rate))
                .orElse(Duration.ZERO);
    }

    Outcome send(MimeMessage message) {
        Transport connection;
        try {
            connection = connect();
        } catch (MessagingException e) {
            // A refused login is a 5xx too, but no fault of the message.
            return new Outcome(Result.CHANNEL_DOWN, SmtpFailures.describe(e));
        }
        try {
            connection.sendMessage(message, message.getAllRecipients());
            idle.push(connection);
            return Outcome.SENT;
        } catch (MessagingException e) {
            hangUp(connection);
            return SmtpFailures.judge(e);
        }
    }

    @Override
    @PreDestroy
    public void close() {
        idle.forEach(SmtpServer::hangUp);
    }

    private Transport connect() throws MessagingException {
        for (Transport kept = idle.poll(); kept != null; kept = idle.poll()) {
            if (kept.isConnected()) {
                return kept;
            }
        }
        Transport connection = session.getTransport("smtp");
        connection.connect(
                settings.host(),
                settings.port(),
                settings.username().orElse(null),
                settings.password().orElse(null));
        return connection;
    }

    private static void hangUp(Transport connection) {
        try {
            connection.close();
        } catch (MessagingException e) {
            LOG.debug("The connection was already broken", e);
        }
    }

    private static Properties propertiesOf(SmtpSettings settings) {
        boolean login = settings.username().isPresent();
        boolean startTls = settings.security() == Security.STARTTLS || settings.security() == Security.OPPORTUNISTIC;
        long timeout = settings.timeout().toMillis();
        Properties properties = new Properties();
        Map.of(
                        "auth", login,
                        "ssl.enable", settings.security() == Security.TLS,
                        "ssl.checkserveridentity", true,
                        "starttls.enable", startTls,
                        "starttls.required", settings.security() == Security.STARTTLS || (startTls && login),
                        "connectiontimeout", timeout,
                        "timeout", timeout,
                        "writetimeout", timeout,
                        "quitwait", false)
                .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value.toString()));
        return properties;
    }
}
