package dev.galley.articles.delivery.client;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.delivery.application.MailPreferences;
import dev.galley.articles.delivery.domain.Subscription;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;

/** Calls notification-service under {@code /internal/preferences} and {@code /internal/unsubscribe}. */
@Singleton
final class RemoteMailPreferences implements MailPreferences {

    record Frequencies(Map<String, String> kinds) {}

    private final NotificationClient client;

    RemoteMailPreferences(NotificationClient client) {
        this.client = client;
    }

    @Override
    public Uni<Map<String, String>> of(Username user) {
        return client.send(preferences("GET", user), Frequencies.class).map(Frequencies::kinds);
    }

    @Override
    public Uni<Map<String, String>> replace(Username user, Map<String, String> frequencies) {
        return client.send(preferences("PUT", user).withBody(new Frequencies(frequencies)), Frequencies.class)
                .map(Frequencies::kinds);
    }

    @Override
    public Uni<Subscription> subscriptionOf(String token) {
        return client.send(InternalRequest.of("GET", "unsubscribe").withParameter("token", token), Subscription.class);
    }

    @Override
    public Uni<Subscription> unsubscribe(String token) {
        return client.send(InternalRequest.of("POST", "unsubscribe").withParameter("token", token), Subscription.class);
    }

    private static InternalRequest preferences(String method, Username user) {
        return InternalRequest.of(method, "preferences").withParameter("user", user.value());
    }
}
