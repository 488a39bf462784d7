package dev.galley.articles.delivery.application;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.delivery.domain.Subscription;
import io.smallrye.mutiny.Uni;
import java.util.Map;

/**
 * How often each user wants each kind of mail: {@code immediate}, {@code digest} or {@code off}. notification-service
 * keeps these and defines the kinds, so a new kind needs no change here.
 */
public interface MailPreferences {

    /** The frequency of every kind. */
    Uni<Map<String, String>> of(Username user);

    /** A kind that is left out becomes immediate. Refuses a kind or frequency that does not exist. */
    Uni<Map<String, String>> replace(Username user, Map<String, String> frequencies);

    /** Reads the token of an unsubscribe link, and changes nothing. */
    Uni<Subscription> subscriptionOf(String token);

    Uni<Subscription> unsubscribe(String token);
}
