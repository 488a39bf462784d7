package dev.galley.notifications.preference;

import dev.galley.notifications.api.Rejection;
import dev.galley.notifications.mail.Frequency;
import dev.galley.notifications.mail.Subscription;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/internal/preferences")
public class PreferenceResource {

    private static final List<String> FREQUENCIES =
            Arrays.stream(Frequency.values()).map(Frequency::keyword).toList();

    /** A frequency for each kind of mail. */
    public record Choices(Map<String, String> kinds) {}

    private final StoredPreferences preferences;

    PreferenceResource(StoredPreferences preferences) {
        this.preferences = preferences;
    }

    @GET
    public Choices get(@RestQuery String user) {
        Map<Subscription, Frequency> chosen = preferences.of(List.of(user));
        Map<String, String> kinds = new LinkedHashMap<>();
        for (String kind : Subscription.KINDS) {
            kinds.put(
                    kind,
                    chosen.getOrDefault(new Subscription(user, kind), Frequency.IMMEDIATE)
                            .keyword());
        }
        return new Choices(kinds);
    }

    /** A kind that is left out goes back to immediate. */
    @PUT
    public Choices replace(@RestQuery String user, Choices wanted) {
        Map<Subscription, Frequency> choices = new LinkedHashMap<>();
        Subscription.KINDS.forEach(kind -> choices.put(new Subscription(user, kind), Frequency.IMMEDIATE));
        wanted.kinds().forEach((kind, frequency) -> {
            if (!Subscription.KINDS.contains(kind)) {
                throw Rejection.invalid(
                        "kinds." + kind, "is none of the kinds, which are " + String.join(", ", Subscription.KINDS));
            }
            choices.put(
                    new Subscription(user, kind),
                    Frequency.of(Rejection.unlessOneOf("kinds." + kind, frequency, FREQUENCIES)));
        });
        preferences.set(choices);
        return get(user);
    }
}
