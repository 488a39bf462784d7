package dev.galley.notifications.mail;

import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Delivery;
import jakarta.inject.Singleton;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.StreamProvider;
import java.io.UnsupportedEncodingException;
import java.net.IDN;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.angus.mail.util.MailStreamProvider;

/** Builds the MIME message for a rendered mail, with the headers for threading and unsubscribing. */
@Singleton
class MimeMessageFactory {

    private static final String CHARSET = "UTF-8";

    static {
        // Jakarta Mail would otherwise search the class path for it, several times for each message.
        System.setProperty(StreamProvider.class.getName(), MailStreamProvider.class.getName());
    }

    private final Session session = Session.getInstance(new Properties());
    private final InternetAddress from;
    private final String domain;

    MimeMessageFactory(MailSettings settings) {
        try {
            InternetAddress given = new InternetAddress(settings.from());
            from = mailbox(given.getAddress());
            from.setPersonal(given.getPersonal(), CHARSET);
        } catch (AddressException | UnsupportedEncodingException e) {
            throw new IllegalArgumentException("galley.mail.from is no mail address: " + e.getMessage());
        }
        domain = from.getAddress().substring(from.getAddress().lastIndexOf('@'));
    }

    /** Fails with {@link AddressException} if the address is not one mailbox. */
    MimeMessage create(RenderedMail mail, Delivery delivery, Optional<String> unsubscribeLink)
            throws MessagingException {
        MimeMessage message = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + delivery.id() + domain + ">");
            }
        };
        message.setFrom(from);
        message.setRecipient(
                Message.RecipientType.TO, mailbox(delivery.destination().address()));
        message.setHeader("Subject", SubjectEncoder.encode(mail.subject()));
        if (delivery.destination().batching() != Batching.DIGEST
                && delivery.articleId().isPresent()) {
            // No mail has this id. All that name it as their parent form one thread.
            String thread = "<article-" + delivery.articleId().get() + domain + ">";
            message.setHeader("In-Reply-To", thread);
            message.setHeader("References", thread);
        }
        if (unsubscribeLink.isPresent()) {
            // RFC 8058, section 3.1.
            message.setHeader("List-Unsubscribe", "<" + unsubscribeLink.get() + ">");
            message.setHeader("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }
        // RFC 3834: keeps out-of-office replies away.
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setContent(
                new MimeMultipart("alternative", bodyPart(mail.text(), "plain"), bodyPart(mail.html(), "html")));
        message.saveChanges();
        return message;
    }

    private static MimeBodyPart bodyPart(String text, String subtype) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setText(text.replace("\n", "\r\n"), CHARSET, subtype);
        return part;
    }

    private static InternetAddress mailbox(String address) throws AddressException {
        int at = address.lastIndexOf('@');
        if (at < 1 || !address.substring(0, at).matches("[!-~]+")) {
            throw new AddressException("It needs an @, and before that only ASCII without spaces");
        }
        InternetAddress mailbox = new InternetAddress();
        try {
            mailbox.setAddress(address.substring(0, at + 1) + IDN.toASCII(address.substring(at + 1)));
        } catch (IllegalArgumentException e) {
            throw new AddressException("Its domain is malformed");
        }
        mailbox.validate();
        return mailbox;
    }
}
