package dev.galley.notifications.preference;

import dev.galley.notifications.http.RequestRejected;
import dev.galley.notifications.mail.Frequency;
import dev.galley.notifications.mail.Preferences;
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
    public record FrequenciesByKind(Map<String, String> kinds) {}

    private final Preferences preferences;

    PreferenceResource(Preferences preferences) {
        this.preferences = preferences;
    }

    @GET
    public FrequenciesByKind get(@RestQuery String user) {
        Map<Subscription, Frequency> chosen = preferences.of(List.of(user));
        Map<String, String> kinds = new LinkedHashMap<>();
        for (String kind : Subscription.OPTIONAL_KINDS) {
            kinds.put(
                    kind,
                    chosen.getOrDefault(new Subscription(user, kind), Frequency.IMMEDIATE)
                            .keyword());
        }
        return new FrequenciesByKind(kinds);
    }

    /** A kind that is left out goes back to immediate. */
    @PUT
    public FrequenciesByKind replace(@RestQuery String user, FrequenciesByKind request) {
        Map<Subscription, Frequency> choices = new LinkedHashMap<>();
        Subscription.OPTIONAL_KINDS.forEach(kind -> choices.put(new Subscription(user, kind), Frequency.IMMEDIATE));
        request.kinds().forEach((kind, frequency) -> {
            if (!Subscription.OPTIONAL_KINDS.contains(kind)) {
                throw RequestRejected.invalid(
                        "kinds." + kind,
                        "is none of the kinds, which are " + String.join(", ", Subscription.OPTIONAL_KINDS));
            }
            choices.put(
                    new Subscription(user, kind),
                    Frequency.of(RequestRejected.requireOneOf("kinds." + kind, frequency, FREQUENCIES)));
        });
        preferences.set(choices);
        return get(user);
    }
}
