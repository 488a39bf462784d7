package dev.galley.articles.delivery.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.UNAUTHENTICATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.delivery.domain.Subscription;
import dev.galley.articles.fixture.UseCaseTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManagePreferencesTest extends UseCaseTest {

    private final ManagePreferences preferences = galley.get(ManagePreferences.class);

    @Test
    void usersChooseOnlyForThemselvesAndThePublicForNobody() {
        await(preferences.replace(author, Map.of("approved", "digest")));

        assertThat(await(preferences.of(author))).containsEntry("approved", "digest");
        assertThat(await(preferences.of(editor))).containsEntry("approved", "immediate");
        assertRefused(UNAUTHENTICATED, () -> preferences.replace(Caller.PUBLIC, Map.of()));
    }

    @Test
    void lookingAtAnUnsubscribeLinkChangesNothingAndUsingItNeedsNoSignIn() {
        String token = galley.get(InMemoryMailPreferences.class).tokenFor(author.username(), "commented");

        assertThat(await(preferences.subscriptionOf(token))).isEqualTo(new Subscription("author", "commented"));
        assertThat(await(preferences.of(author))).containsEntry("commented", "immediate");

        await(preferences.unsubscribe(token));
        assertThat(await(preferences.of(author))).containsEntry("commented", "off");
    }

    /** Thrown, and not the failure of a {@link Uni}: notification-service is never asked. */
    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "a/b"})
    void aMalformedTokenIsRefusedAtOnce(String token) {
        assertThatThrownBy(() -> preferences.subscriptionOf(token)).hasMessage("There is no subscription with this id");
        assertThatThrownBy(() -> preferences.unsubscribe(token)).hasMessage("There is no subscription with this id");
    }
}
