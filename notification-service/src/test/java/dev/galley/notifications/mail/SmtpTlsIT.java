package dev.galley.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.Samples;
import dev.galley.notifications.TrustedCertificate;
import dev.galley.notifications.delivery.SendOutcome.Result;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subethamail.smtp.server.SMTPServer;

/** The server's certificate is trusted, and names 127.0.0.1 alone. */
class SmtpTlsIT {

    private static TrustedCertificate certificate;

    @BeforeAll
    static void trustANewCertificate(@TempDir Path folder) throws Exception {
        certificate = TrustedCertificate.forName("ip:127.0.0.1", folder);
    }

    @AfterAll
    static void restoreTrust() {
        certificate.close();
    }

    @ParameterizedTest
    @CsvSource({
        "tls, 127.0.0.1, SENT",
        "starttls, 127.0.0.1, SENT",
        "opportunistic, 127.0.0.1, SENT",
        "none, 127.0.0.1, CHANNEL_DOWN",
        "tls, localhost, CHANNEL_DOWN",
        "starttls, localhost, CHANNEL_DOWN"
    })
    void aServerThatDemandsTlsGetsMailOnlyUnderTheNameInItsCertificate(String security, String host, Result expected)
            throws Exception {
        SMTPServer.Builder builder = SMTPServer.port(0)
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .messageHandler((context, from, to, data) -> {});
        SMTPServer smtp = security.equals("tls")
                ? builder.serverSocketFactory(certificate.tls()).build()
                : builder.requireTLS().startTlsSocketFactory(certificate.tls()).build();
        smtp.start();
        Map<String, String> values = Map.of(
                "galley.smtp.host",
                host,
                "galley.smtp.port",
                Integer.toString(smtp.getPortAllocated()),
                "galley.smtp.security",
                security);
        byte[] mail = "From: a@example.org\r\nTo: b@example.org\r\n\r\nText".getBytes(StandardCharsets.US_ASCII);

        try (SmtpClient client = new SmtpClient(Samples.settings(SmtpSettings.class, values))) {
            assertThat(client.send(new MimeMessage(null, new ByteArrayInputStream(mail)))
                            .result())
                    .isEqualTo(expected);
        } finally {
            smtp.stop();
        }
    }
}
