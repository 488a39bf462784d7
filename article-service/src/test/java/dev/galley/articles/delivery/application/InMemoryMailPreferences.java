package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.delivery.domain.Subscription;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Knows three of notification-service's kinds of mail. */
public final class InMemoryMailPreferences implements MailPreferences {

    private static final List<String> KINDS = List.of("review-requested", "approved", "commented");
    private static final List<String> FREQUENCIES = List.of("immediate", "digest", "off");

    private final Map<Subscription, String> chosen = new ConcurrentHashMap<>();
    private final Map<String, Subscription> byToken = new ConcurrentHashMap<>();

    /** The token that the unsubscribe link in such a mail would have. */
    public String tokenFor(Username user, String kind) {
        String token = UUID.randomUUID().toString();
        byToken.put(token, new Subscription(user.key(), kind));
        return token;
    }

    @Override
    public Uni<Map<String, String>> of(Username user) {
        return Uni.createFrom().item(() -> {
            Map<String, String> frequencies = new LinkedHashMap<>();
            KINDS.forEach(kind ->
                    frequencies.put(kind, chosen.getOrDefault(new Subscription(user.key(), kind), "immediate")));
            return frequencies;
        });
    }

    @Override
    public Uni<Map<String, String>> replace(Username user, Map<String, String> frequencies) {
        return Unis.done()
                .invoke(() -> frequencies.forEach(InMemoryMailPreferences::requireKnown))
                .invoke(() -> KINDS.forEach(kind ->
                        chosen.put(new Subscription(user.key(), kind), frequencies.getOrDefault(kind, "immediate"))))
                .chain(() -> of(user));
    }

    @Override
    public Uni<Subscription> subscriptionOf(String token) {
        return Uni.createFrom()
                .item(() -> byToken.get(token))
                .onItem()
                .ifNull()
                .failWith(() -> Refusal.notFound("subscription"));
    }

    @Override
    public Uni<Subscription> unsubscribe(String token) {
        return subscriptionOf(token).invoke(subscription -> chosen.put(subscription, "off"));
    }

    private static void requireKnown(String kind, String frequency) {
        if (!KINDS.contains(kind)) {
            throw Refusal.invalid("kinds." + kind, "is none of the kinds, which are " + String.join(", ", KINDS));
        }
        if (!FREQUENCIES.contains(frequency)) {
            throw Refusal.invalid("kinds." + kind, "must be one of " + String.join(", ", FREQUENCIES));
        }
    }
}
