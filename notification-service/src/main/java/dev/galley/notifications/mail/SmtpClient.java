package dev.galley.notifications.mail;

import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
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

/** Sends messages to the SMTP server, and reuses its connections. */
@Singleton
class SmtpClient implements AutoCloseable {

    private static final Logger LOG = Logger.getLogger(SmtpClient.class);

    private final SmtpSettings settings;
    private final Session session;
    private final Deque<Transport> idleConnections = new ConcurrentLinkedDeque<>();

    SmtpClient(SmtpSettings settings) {
        if (settings.username().isPresent() != settings.password().isPresent()) {
            throw new IllegalArgumentException("Set both galley.smtp.username and galley.smtp.password, or neither");
        }
        this.settings = settings;
        this.session = Session.getInstance(propertiesOf(settings));
    }

    Duration minSendInterval() {
        return settings.mailsPerMinute()
                .map(rate -> Duration.ofMinutes(1).dividedBy(rate))
                .orElse(Duration.ZERO);
    }

    SendOutcome send(MimeMessage message) {
        Transport connection;
        try {
            connection = connect();
        } catch (MessagingException e) {
            // A refused login is a 5xx too, but no fault of the message.
            return new SendOutcome(Result.CHANNEL_DOWN, SmtpFailures.describe(e));
        }
        try {
            connection.sendMessage(message, message.getAllRecipients());
            idleConnections.push(connection);
            return SendOutcome.SENT;
        } catch (MessagingException e) {
            disconnect(connection);
            return SmtpFailures.classify(e);
        }
    }

    @Override
    @PreDestroy
    public void close() {
        idleConnections.forEach(SmtpClient::disconnect);
    }

    private Transport connect() throws MessagingException {
        for (Transport idle = idleConnections.poll(); idle != null; idle = idleConnections.poll()) {
            if (idle.isConnected()) {
                return idle;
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

    private static void disconnect(Transport connection) {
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
