package dev.galley.notifications.preference;

import dev.galley.notifications.api.Rejection;
import dev.galley.notifications.mail.Subscription;
import dev.galley.notifications.mail.UnsubscribeTokens;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/internal/unsubscribe")
public class UnsubscribeResource {

    private final StoredPreferences preferences;
    private final UnsubscribeTokens tokens;

    UnsubscribeResource(StoredPreferences preferences, UnsubscribeTokens tokens) {
        this.preferences = preferences;
        this.tokens = tokens;
    }

    @GET
    public Subscription describe(@RestQuery String token) {
        return tokens.subscriptionOf(token).orElseThrow(() -> Rejection.notFound("subscription"));
    }

    @POST
    public Subscription end(@RestQuery String token) {
        Subscription subscription = describe(token);
        preferences.end(subscription);
        return subscription;
    }
}
