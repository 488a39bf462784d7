package dev.galley.notifications.webhook;

import static dev.galley.notifications.Samples.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.UnknownHostException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The DNS look-up is a stand-in that knows no host. Nothing here opens a connection. */
class AddWebhookTest {

    private final Webhooks webhooks = new InMemoryWebhooks();
    private final AllowedAddressResolver resolver =
            new AllowedAddressResolver(settings(WebhookSettings.class, Map.of()), host -> {
                throw new UnknownHostException(host);
            });
    private final AddWebhook addWebhook = new AddWebhook(webhooks, resolver, Clock.systemUTC());

    @Test
    void aHostThatDoesNotResolveYetIsAccepted() {
        Webhook added = addWebhook.add(UUID.randomUUID(), "http://hooks.test/", List.of("*"));

        assertThat(webhooks.all()).containsExactly(added);
    }

    @Test
    void aRepeatedCreationGivesTheSameWebhookAndSecret() {
        UUID id = UUID.randomUUID();

        Webhook first = addWebhook.add(id, "http://hooks.test/", List.of("*"));

        assertThat(addWebhook.add(id, "http://hooks.test/", List.of("*"))).isEqualTo(first);
    }

    @Test
    void aWebhookNeedsAtLeastOneType() {
        assertThatThrownBy(() -> addWebhook.add(UUID.randomUUID(), "http://hooks.test/", List.of()))
                .hasMessageStartingWith("types must name at least one");
    }

    @ParameterizedTest
    @CsvSource({
        "ftp://hooks.test/, *, url must be an http",
        "hooks.test, *, url must be an http",
        "http://hooks.test:70000/, *, url must be an http",
        "http://a:b@hooks.test/, *, url must not hold a user",
        "http://hooks.test/a b, *, url is no URL",
        "http://hooks.test/, article.publish, types holds article.publish",
        "http://hooks.test/, file.mark-requested, types holds file.mark-requested"
    })
    void aFaultyWebhookIsRefusedWithItsCause(String url, String type, String cause) {
        assertThatThrownBy(() -> addWebhook.add(UUID.randomUUID(), url, List.of(type)))
                .hasMessageStartingWith(cause);
        assertThat(webhooks.all()).isEmpty();
    }
}
