package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.delivery.domain.Subscription;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.regex.Pattern;

/** Lets users choose how often they get each kind of mail, and turn one kind off from a mail's link. */
@Singleton
public class ManagePreferences {

    private static final Pattern TOKEN_FORMAT = Pattern.compile("[\\w.-]{1,500}");

    private final MailPreferences preferences;

    public ManagePreferences(MailPreferences preferences) {
        this.preferences = preferences;
    }

    public Uni<Map<String, String>> of(Caller caller) {
        return preferences.of(caller.username());
    }

    public Uni<Map<String, String>> replace(Caller caller, Map<String, String> frequencies) {
        return preferences.replace(caller.username(), frequencies);
    }

    /** The token is all that the holder of the link needs. */
    public Uni<Subscription> subscriptionOf(String token) {
        return preferences.subscriptionOf(wellFormed(token));
    }

    public Uni<Subscription> unsubscribe(String token) {
        return preferences.unsubscribe(wellFormed(token));
    }

    private static String wellFormed(String token) {
        if (!TOKEN_FORMAT.matcher(token).matches()) {
            throw Refusal.notFound("subscription");
        }
        return token;
    }
}
