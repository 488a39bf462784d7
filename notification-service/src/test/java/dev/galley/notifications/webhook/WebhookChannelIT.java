package dev.galley.notifications.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.notifications.Samples;
import dev.galley.notifications.TrustedCertificate;
import dev.galley.notifications.delivery.Delivery;
import dev.galley.notifications.delivery.DeliveryChannel;
import dev.galley.notifications.delivery.Destination;
import dev.galley.notifications.delivery.SendOutcome;
import dev.galley.notifications.delivery.SendOutcome.Result;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stand-in resolver leads every name to the test's own receiver, which answers with the status in the path. */
class WebhookChannelIT {

    private static final Event PUBLISHED =
            Samples.article(EventType.ARTICLE_PUBLISHED, Samples.EDITOR, "Größe 📈 \"100%\"", "");

    private record Request(HttpHeaders headers, String body) {}

    private final Webhooks webhooks = new InMemoryWebhooks();
    private final List<Request> received = new CopyOnWriteArrayList<>();
    private final List<String> lookedUp = new CopyOnWriteArrayList<>();
    private final Map<String, String> values = new HashMap<>(Map.of("galley.webhooks.allow", "loopback"));
    private HttpServer receiver;

    @BeforeEach
    void startReceiver() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/silent", exchange -> {});
        receiver.createContext("/endless", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
        });
        receiver.createContext("/", exchange -> {
            received.add(new Request(
                    HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.getResponseHeaders().add("Location", "/200");
            exchange.sendResponseHeaders(
                    Integer.parseInt(exchange.getRequestURI().getPath().substring(1)), -1);
            exchange.close();
        });
        receiver.start();
    }

    @AfterEach
    void stopReceiver() {
        receiver.stop(0);
    }

    @Test
    void theStandardWebhooksLibraryAcceptsTheSignatureAndOnlyForThatBody() throws Exception {
        var verifier = new com.standardwebhooks.Webhook(
                create("200", "article.*").secret().text());

        assertThat(send()).isEqualTo(SendOutcome.SENT);

        Request request = received.get(0);
        verifier.verify(request.body(), request.headers().map());
        assertThatThrownBy(() ->
                        verifier.verify(request.body() + " ", request.headers().map()))
                .isInstanceOf(WebhookVerificationException.class);
        JsonNode body = new ObjectMapper().readTree(request.body());
        assertThat(body.at("/type").asText()).isEqualTo("dev.galley.article.published");
        assertThat(body.at("/data/title").asText()).isEqualTo("Größe 📈 \"100%\"");
    }

    @ParameterizedTest
    @CsvSource({"204, SENT", "302, DEFERRED", "307, DEFERRED", "404, DEFERRED", "503, DEFERRED", "410, REFUSED"})
    void anAttemptIsOneLookUpAndOneRequestWhoseStatusDecides(String status, Result expected) throws Exception {
        create(status, "*");
        lookedUp.clear();

        assertThat(send().result()).isEqualTo(expected);
        assertThat(received).hasSize(1);
        assertThat(lookedUp).containsExactly("hooks.test");
    }

    @ParameterizedTest
    @CsvSource({"hooks.test, SENT", "other.test, DEFERRED"})
    void overHttpsAnEndpointGetsEventsOnlyUnderTheNameInItsCertificate(
            String host, Result expected, @TempDir Path folder) throws Exception {
        HttpsServer secure = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        try (TrustedCertificate certificate = TrustedCertificate.forName("dns:hooks.test", folder)) {
            secure.setHttpsConfigurator(new HttpsConfigurator(certificate.tls()));
            secure.createContext("/", exchange -> exchange.sendResponseHeaders(204, -1));
            secure.start();
            addWebhook()
                    .add(
                            UUID.randomUUID(),
                            "https://" + host + ":" + secure.getAddress().getPort(),
                            List.of("*"));

            SendOutcome outcome = send();

            assertThat(outcome.result()).as(outcome.detail()).isEqualTo(expected);
            assertThat(outcome.detail()).doesNotContain(host);
        } finally {
            secure.stop(0);
        }
    }

    @Test
    void anEndpointThatNeverAnswersTimesOut() throws Exception {
        values.put("galley.webhooks.timeout", "PT0.2S");
        create("silent", "*");

        assertThat(send()).isEqualTo(new SendOutcome(Result.DEFERRED, "No answer within 200 ms"));
    }

    @Test
    void theBodyOfAnAnswerIsNotWaitedFor() throws Exception {
        create("endless", "*");

        assertThat(send()).isEqualTo(SendOutcome.SENT);
    }

    @Test
    void theAddressIsCheckedOnCreationAndAgainAtEachAttempt() throws Exception {
        create("200", "*");
        values.clear();

        assertThat(send().result()).isEqualTo(Result.REFUSED);
        assertThat(received).isEmpty();
        assertThatThrownBy(() -> create("200", "*")).hasMessageStartingWith("url leads to a loopback address");
    }

    @Test
    void aWebhookGetsOnlyItsTypesAndNothingOnceDeleted() throws Exception {
        create("200", "dev.galley.article.retracted");
        UUID id = create("200", "dev.galley.article.published").id();
        try (WebhookClient client = new WebhookClient(resolver(), settings())) {
            DeliveryChannel channel = new WebhookChannel(webhooks, client, Clock.systemUTC());
            List<Destination> destinations = channel.destinationsOf(PUBLISHED);
            assertThat(destinations).extracting(Destination::address).containsExactly(id.toString());

            webhooks.remove(id);

            assertThat(channel.send(new Delivery("webhook", destinations.get(0), PUBLISHED))
                            .result())
                    .isEqualTo(Result.UNWANTED);
        }
    }

    private Webhook create(String path, String type) {
        String url = "http://hooks.test:" + receiver.getAddress().getPort() + "/" + path;
        return addWebhook().add(UUID.randomUUID(), url, List.of(type));
    }

    private SendOutcome send() {
        try (WebhookClient client = new WebhookClient(resolver(), settings())) {
            DeliveryChannel channel = new WebhookChannel(webhooks, client, Clock.systemUTC());
            return channel.send(new Delivery(
                    channel.name(), channel.destinationsOf(PUBLISHED).get(0), PUBLISHED));
        }
    }

    private AddWebhook addWebhook() {
        return new AddWebhook(webhooks, resolver(), Clock.systemUTC());
    }

    private AllowedAddressResolver resolver() {
        return new AllowedAddressResolver(settings(), host -> {
            lookedUp.add(host);
            return new InetAddress[] {InetAddress.getLoopbackAddress()};
        });
    }

    private WebhookSettings settings() {
        return Samples.settings(WebhookSettings.class, values);
    }
}
