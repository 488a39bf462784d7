package dev.galley.notifications.mail;

import static dev.galley.notifications.Samples.AUTHOR;
import static dev.galley.notifications.Samples.EDITOR;
import static dev.galley.notifications.Samples.REVIEWER;
import static dev.galley.notifications.Samples.article;
import static dev.galley.notifications.Samples.ready;
import static dev.galley.notifications.Samples.settings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.LinkTokens;
import dev.galley.notifications.delivery.Batching;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.Destination;
import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

class MailChannelIT {

    private static final String SECRET = "s".repeat(32);
    private static final UUID RECIPIENT = UUID.randomUUID();
    private static final String TOKEN = new LinkTokens(List.of(SECRET)).tokenOf(RECIPIENT);

    private final List<byte[]> received = new CopyOnWriteArrayList<>();
    private final Map<String, String> values = new HashMap<>(Map.of(
            "galley.mail.from", "Pressebüro <galley@example.org>",
            "galley.mail.zone", "Europe/Berlin",
            "galley.smtp.host", "127.0.0.1",
            "galley.link.secrets", SECRET));
    private SMTPServer smtp;

    /** The server refuses {@code 451@…} with that code, and quotes the link as a spam filter may. */
    @BeforeEach
    void startServer() {
        smtp = SMTPServer.port(0)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .authenticationHandlerFactory(new EasyAuthenticationHandlerFactory((user, password, context) -> {
                    if (!password.equals("right")) {
                        throw new LoginFailedException();
                    }
                }))
                .messageHandler((context, from, to, data) -> {
                    if (Character.isDigit(to.charAt(0))) {
                        throw new RejectException(Integer.parseInt(to.substring(0, 3)), "No, because of /r/" + TOKEN);
                    }
                    received.add(data);
                })
                .build();
        smtp.start();
        values.put("galley.smtp.port", Integer.toString(smtp.getPortAllocated()));
    }

    @AfterEach
    void stopServer() {
        smtp.stop();
    }

    @Test
    void aRecipientGetsTheirLinkAndTheEmbargoInTheSetZone() throws Exception {
        assertThat(invite("reader@example.org")).isEqualTo(SendOutcome.SENT);

        assertThat(mail(0).getSubject()).isEqualTo("Under embargo: Spring figures");
        assertThat(mail(0).getFrom()[0].toString()).isEqualTo("=?UTF-8?Q?Presseb=C3=BCro?= <galley@example.org>");
        assertThat(List.of(body(0, 0), body(0, 1)))
                .allSatisfy(body ->
                        assertThat(body).contains("https://galley.example.org/r/" + TOKEN, "1 March 2030, 11:00 CET"));
    }

    @Test
    void aRepeatKeepsItsMessageIdAndMailsAboutOneArticleShareAThread() throws Exception {
        Event submitted = article(EventType.ARTICLE_SUBMITTED, AUTHOR);
        send(submitted);
        send(submitted);
        send(article(EventType.ARTICLE_PUBLISHED, EDITOR));

        assertThat(mail(1).getMessageID()).isEqualTo(mail(0).getMessageID()).isNotEqualTo(mail(2).getMessageID());
        assertThat(mail(2).getHeader("References")).isNotEmpty().isEqualTo(mail(0).getHeader("References"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q1\r\nBcc: other@example.org",
                "=?UTF-8?Q?Something_else?=",
                "Zahlen 📈📈📈📈📈📈📈📈📈 春の統計",
                "<b>{link}</b>"
            })
    void aTitleStaysText(String title) throws Exception {
        send(article(EventType.ARTICLE_CHANGES_REQUESTED, REVIEWER, title, "One\n.\nTwo <i>"));

        assertThat(mail(0).getSubject()).isEqualTo("Changes requested: " + title.replace("\r\n", " "));
        assertThat(mail(0).getHeader("Bcc")).isNull();
        assertThat(body(0, 0)).contains("One\r\n.\r\nTwo <i>");
        assertThat(body(0, 1)).contains("Two &lt;i&gt;");
    }

    @ParameterizedTest
    @CsvSource({"451, DEFERRED", "554, REFUSED", "530, CHANNEL_DOWN"})
    void theReplyCodeDecidesWhatFollowsAndTheTokenIsNotKept(int code, Result expected) {
        SendOutcome outcome = invite(code + "@example.org");

        assertThat(outcome.result()).isEqualTo(expected);
        assertThat(outcome.detail())
                .contains(code + " No, because of /r/[token]")
                .doesNotContain(TOKEN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"nobody", "a@example.org, b@example.org", "a@example.org>\r\nRCPT TO:<b", "a@exa mple.org", "a@"
            })
    void whatIsNotOneMailboxIsRefusedUnsent(String address) {
        assertThat(invite(address).result()).isEqualTo(Result.REFUSED);
        assertThat(received).isEmpty();
    }

    @Test
    void anInternationalDomainIsSentInItsAsciiForm() throws Exception {
        invite("reader@bücher.example");

        assertThat(mail(0).getHeader("To")).containsExactly("reader@xn--bcher-kva.example");
    }

    @ParameterizedTest
    @CsvSource({
        "none, right, SENT",
        "none, wrong, CHANNEL_DOWN",
        "opportunistic, right, CHANNEL_DOWN",
        "starttls, right, CHANNEL_DOWN",
        "tls, right, CHANNEL_DOWN"
    })
    void aPasswordGoesUnencryptedOnlyIfAskedAndAFailedLoginIsNotTheMailsFault(
            String security, String password, Result expected) {
        values.putAll(Map.of(
                "galley.smtp.security", security, "galley.smtp.username", "galley", "galley.smtp.password", password));

        assertThat(invite("reader@example.org").result()).isEqualTo(expected);
    }

    @Test
    void aServerThatIsDownIsNotTheMailsFault() {
        smtp.stop();

        assertThat(invite("reader@example.org").result()).isEqualTo(Result.CHANNEL_DOWN);
    }

    @Test
    void onlyAUsersMailCanBeUnsubscribedFrom() throws Exception {
        send(article(EventType.ARTICLE_SUBMITTED, AUTHOR));
        invite(REVIEWER.email());

        String link = mail(0).getHeader("List-Unsubscribe", null).replaceAll("[<>]", "");
        assertThat(link).startsWith("https://galley.example.org/api/v1/unsubscribe/");
        assertThat(mail(0).getHeader("List-Unsubscribe-Post")).containsExactly("List-Unsubscribe=One-Click");
        assertThat(List.of(body(0, 0), body(0, 1)))
                .allSatisfy(body -> assertThat(body).contains(link));
        assertThat(mail(1).getHeader("List-Unsubscribe")).isNull();
        assertThat(body(1, 0) + body(1, 1)).doesNotContain("unsubscribe");
    }

    @ParameterizedTest
    @CsvSource({"BURST, Article edited: Second", "DIGEST, Daily digest: Second and more"})
    void aBatchedMailNamesAllThatItCovers(Batching batching, String subject) throws Exception {
        Destination to = MailKind.WATCHED.to("watch@example.org").withBatching(batching);
        Event first = article(EventType.ARTICLE_EDITED, AUTHOR, "First", "");
        Delivery second = new Delivery("mail", to, article(EventType.ARTICLE_EDITED, EDITOR, "Second", ""));

        send(channel -> new Delivery(UUID.randomUUID(), "mail", to, first, Optional.empty(), List.of(second)));

        assertThat(mail(0).getSubject()).isEqualTo(subject);
        assertThat(List.of(body(0, 0), body(0, 1)))
                .allSatisfy(body ->
                        assertThat(body).containsSubsequence("First", "editor").contains("Second"));
    }

    @Test
    void theReportOfAFailedInvitationDoesNotHoldItsLink() throws Exception {
        send(channel -> new Delivery(
                UUID.randomUUID(),
                "mail",
                channel.failureReportDestination(EDITOR.email()).orElseThrow(),
                ready(RECIPIENT, 2, "gone@example.org", false),
                Optional.of(new Delivery.Failure("gone@example.org", "550 No such user")),
                List.of()));

        assertThat(List.of(body(0, 0), body(0, 1)))
                .allSatisfy(body -> assertThat(body)
                        .contains("gone@example.org", "550 No such user")
                        .doesNotContain(TOKEN));
    }

    @Test
    void theRateIsASetting() {
        values.put("galley.smtp.mails-per-minute", "120");

        try (SmtpClient client = new SmtpClient(settings(SmtpSettings.class, values))) {
            assertThat(client.minSendInterval()).hasMillis(500);
        }
    }

    private SendOutcome invite(String address) {
        return send(ready(RECIPIENT, 2, address, false));
    }

    private SendOutcome send(Event event) {
        return send(channel ->
                new Delivery(channel.name(), channel.destinationsOf(event).get(0), event));
    }

    private SendOutcome send(Function<MailChannel, Delivery> delivery) {
        MailSettings settings = settings(MailSettings.class, values);
        MailLinks mailLinks =
                new MailLinks(() -> URI.create("https://galley.example.org/"), settings(LinkSettings.class, values));
        try (SmtpClient client = new SmtpClient(settings(SmtpSettings.class, values))) {
            MailChannel channel = new MailChannel(
                    settings,
                    new InMemoryPreferences(),
                    new TemplateValues(mailLinks, settings),
                    new MailRenderer(settings),
                    new MimeMessageFactory(settings),
                    client,
                    mailLinks);
            return channel.send(delivery.apply(channel));
        }
    }

    private MimeMessage mail(int index) throws Exception {
        return new MimeMessage(null, new ByteArrayInputStream(received.get(index)));
    }

    private String body(int index, int part) throws Exception {
        return (String) ((Multipart) mail(index).getContent()).getBodyPart(part).getContent();
    }
}
