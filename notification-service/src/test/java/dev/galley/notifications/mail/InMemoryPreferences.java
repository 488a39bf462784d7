package dev.galley.notifications.mail;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Held to the real table by {@link PreferencesContract}. */
final class InMemoryPreferences implements Preferences {

    private final Map<Subscription, Frequency> choices = new HashMap<>();

    @Override
    public Map<Subscription, Frequency> of(List<String> usernames) {
        Map<Subscription, Frequency> found = new HashMap<>(choices);
        found.keySet()
                .removeIf(subscription -> usernames.stream().noneMatch(subscription.username()::equalsIgnoreCase));
        return found;
    }

    @Override
    public void set(Map<Subscription, Frequency> chosen) {
        choices.putAll(chosen);
    }

    @Override
    public void unsubscribe(Subscription subscription) {
        if (subscription.kind().equals(Subscription.DIGEST)) {
            of(List.of(subscription.username()))
                    .keySet()
                    .forEach(own -> choices.replace(own, Frequency.DIGEST, Frequency.OFF));
        } else {
            choices.put(subscription, Frequency.OFF);
        }
    }
}
