package dev.galley.notifications.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.notifications.Samples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnsubscribeTokensTest {

    private static final Subscription SUBSCRIPTION = new Subscription("Zoë.K", "approved");

    private final String token = tokens("old").tokenOf(SUBSCRIPTION);

    @Test
    void aTokenHoldsForAsLongAsItsSecretIsListed() {
        assertThat(tokens("new,old").subscriptionOf(token)).contains(SUBSCRIPTION);
        assertThat(tokens("new").subscriptionOf(token)).isEmpty();
    }

    @Test
    void aTokenThatWasChangedNamesNobody() {
        String other = tokens("old").tokenOf(new Subscription("other", "approved"));
        String mixed = other.substring(0, other.indexOf('.')) + token.substring(token.indexOf('.'));

        assertThat(List.of(mixed, token + "A", token.substring(1), "", ".", "%.%"))
                .allSatisfy(changed ->
                        assertThat(tokens("old").subscriptionOf(changed)).isEmpty());
    }

    private static UnsubscribeTokens tokens(String secrets) {
        return new UnsubscribeTokens(Samples.settings(LinkSettings.class, Map.of("galley.link.secrets", secrets)));
    }
}
