package dev.galley.notifications.preference;

import dev.galley.notifications.http.RequestRejected;
import dev.galley.notifications.mail.Preferences;
import dev.galley.notifications.mail.Subscription;
import dev.galley.notifications.mail.UnsubscribeTokens;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/internal/unsubscribe")
public class UnsubscribeResource {

    private final Preferences preferences;
    private final UnsubscribeTokens tokens;

    UnsubscribeResource(Preferences preferences, UnsubscribeTokens tokens) {
        this.preferences = preferences;
        this.tokens = tokens;
    }

    @GET
    public Subscription get(@RestQuery String token) {
        return tokens.subscriptionOf(token).orElseThrow(() -> RequestRejected.notFound("subscription"));
    }

    @POST
    public Subscription unsubscribe(@RestQuery String token) {
        Subscription subscription = get(token);
        preferences.unsubscribe(subscription);
        return subscription;
    }
}
