package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.INVALID_FIELD;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.delivery.domain.Subscription;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public abstract class MailPreferencesContract {

    private final MailPreferences preferences;
    private final Username user = newUser();

    /** The user to whom an approval was mailed, and the token of that mail's unsubscribe link. */
    public record ApprovalMail(Username user, String token) {}

    protected MailPreferencesContract(MailPreferences preferences) {
        this.preferences = preferences;
    }

    protected abstract ApprovalMail mailAnApprovalToANewUser();

    @Test
    void everyKindIsImmediateUntilThatUserChooses() {
        await(preferences.replace(newUser(), Map.of("approved", "off")));

        Map<String, String> frequencies = await(preferences.of(user));

        assertThat(frequencies).containsKeys("review-requested", "approved", "commented");
        assertThat(frequencies.values()).containsOnly("immediate");
    }

    @Test
    void aChoiceReplacesTheOneBefore() {
        await(preferences.replace(user, Map.of("approved", "off")));

        Map<String, String> replaced = await(preferences.replace(user, Map.of("commented", "digest")));

        assertThat(replaced)
                .containsEntry("approved", "immediate")
                .containsEntry("commented", "digest")
                .isEqualTo(await(preferences.of(user)));
    }

    @Test
    void theCaseOfAUsernameDoesNotMatter() {
        await(preferences.replace(new Username(user.value().toUpperCase(Locale.ROOT)), Map.of("approved", "off")));

        assertThat(await(preferences.of(user))).containsEntry("approved", "off");
    }

    @ParameterizedTest
    @CsvSource({"gossip, off", "commented, weekly"})
    void anUnknownKindOrFrequencyIsNamedAndChangesNothing(String kind, String frequency) {
        assertRefused(INVALID_FIELD, () -> preferences.replace(user, Map.of("approved", "off", kind, frequency)))
                .hasMessageStartingWith("kinds." + kind + " ");

        assertThat(await(preferences.of(user))).containsEntry("approved", "immediate");
    }

    @Test
    void readingATokenChangesNothingAndUsingItTurnsItsKindOff() {
        ApprovalMail mail = mailAnApprovalToANewUser();
        Subscription subscription = new Subscription(mail.user().key(), "approved");

        assertThat(await(preferences.subscriptionOf(mail.token()))).isEqualTo(subscription);
        assertThat(await(preferences.of(mail.user()))).containsEntry("approved", "immediate");

        assertThat(await(preferences.unsubscribe(mail.token()))).isEqualTo(subscription);
        assertThat(await(preferences.of(mail.user())))
                .containsEntry("approved", "off")
                .containsEntry("commented", "immediate");
    }

    @Test
    void aMadeUpTokenNamesNoSubscription() {
        assertRefused(NOT_FOUND, () -> preferences.subscriptionOf("a.b"));
        assertRefused(NOT_FOUND, () -> preferences.unsubscribe("a.b"));
    }

    protected static Username newUser() {
        return new Username("user-" + UUID.randomUUID());
    }
}
