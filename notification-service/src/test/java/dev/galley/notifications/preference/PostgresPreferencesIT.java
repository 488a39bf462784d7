package dev.galley.notifications.preference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.TestDatabase;
import dev.galley.notifications.mail.Frequency;
import dev.galley.notifications.mail.Subscription;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PostgresPreferencesIT {

    private final PostgresPreferences preferences = new PostgresPreferences(TestDatabase.emptied());

    @Test
    void leavingTheDigestTurnsOffOnlyThatUsersDigestKinds() {
        Subscription approved = new Subscription("Ada", "approved");
        Subscription published = new Subscription("Ada", "published");
        Subscription others = new Subscription("bo", "approved");
        preferences.set(Map.of(approved, Frequency.DIGEST, published, Frequency.IMMEDIATE, others, Frequency.DIGEST));

        preferences.unsubscribe(new Subscription("ada", Subscription.DIGEST));

        assertThat(preferences.of(List.of("ADA", "bo")))
                .isEqualTo(Map.of(approved, Frequency.OFF, published, Frequency.IMMEDIATE, others, Frequency.DIGEST));
    }
}
