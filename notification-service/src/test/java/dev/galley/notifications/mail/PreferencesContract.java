package dev.galley.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What every adapter of {@link Preferences} does. */
public abstract class PreferencesContract {

    private static final Subscription APPROVED = new Subscription("Ada", "approved");
    private static final Subscription PUBLISHED = new Subscription("Ada", "published");
    private static final Subscription OF_ANOTHER_USER = new Subscription("bo", "approved");

    private final Preferences preferences;

    protected PreferencesContract(Preferences empty) {
        this.preferences = empty;
    }

    @Test
    void aChoiceReplacesOnlyTheEarlierOneForThatUserAndKind() {
        preferences.set(
                Map.of(APPROVED, Frequency.DIGEST, PUBLISHED, Frequency.DIGEST, OF_ANOTHER_USER, Frequency.OFF));

        preferences.set(Map.of(APPROVED, Frequency.IMMEDIATE));

        assertThat(preferences.of(List.of("ADA")))
                .isEqualTo(Map.of(APPROVED, Frequency.IMMEDIATE, PUBLISHED, Frequency.DIGEST));
    }

    @Test
    void unsubscribingTurnsOffAKindThatTheUserHadNoChoiceFor() {
        preferences.unsubscribe(APPROVED);

        assertThat(preferences.of(List.of("ada"))).isEqualTo(Map.of(APPROVED, Frequency.OFF));
    }

    @Test
    void leavingTheDigestTurnsOffOnlyThatUsersDigestKinds() {
        preferences.set(
                Map.of(APPROVED, Frequency.DIGEST, PUBLISHED, Frequency.IMMEDIATE, OF_ANOTHER_USER, Frequency.DIGEST));

        preferences.unsubscribe(new Subscription("ada", Subscription.DIGEST));

        assertThat(preferences.of(List.of("ADA", "bo")))
                .isEqualTo(Map.of(
                        APPROVED, Frequency.OFF, PUBLISHED, Frequency.IMMEDIATE, OF_ANOTHER_USER, Frequency.DIGEST));
    }
}
