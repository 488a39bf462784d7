package dev.galley.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkTokensTest {

    private static final String OLD = "o".repeat(32);
    private static final String NEW = "n".repeat(32);
    private static final UUID RECIPIENT = UUID.fromString("3f2b8c1e-5a47-4d09-9b63-0c1d2e3f4a5b");

    private final LinkTokens tokens = new LinkTokens(List.of(OLD));
    private final String token = tokens.tokenOf(RECIPIENT);

    @Test
    void aTokenWorksForAsLongAsItsSecretIsListed() {
        assertThat(new LinkTokens(List.of(NEW, OLD)).idOf(token)).contains(RECIPIENT);
        assertThat(new LinkTokens(List.of(NEW)).idOf(token)).isEmpty();
    }

    @Test
    void changingAnyCharacterVoidsAToken() {
        assertThat(IntStream.range(0, token.length())
                        .mapToObj(at -> token.substring(0, at)
                                + (token.charAt(at) == 'A' ? 'B' : 'A')
                                + token.substring(at + 1)))
                .hasSize(48)
                .allMatch(changed -> tokens.idOf(changed).isEmpty());
    }

    @Test
    void textOfAnotherShapeIsNoToken() {
        assertThat(List.of("", token + "A", token.substring(1), "%".repeat(48)))
                .allMatch(text -> tokens.idOf(text).isEmpty());
    }

    @Test
    void aShortSecretIsRefusedByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new LinkTokens(List.of(NEW, "short")))
                .withMessageContaining("galley.link.secrets");
    }

    @Test
    void aTokenIsGoodForItsOwnPurposeOnly() {
        List<LinkTokens> purposes = List.of(tokens, tokens.forPasswords());

        assertThat(purposes)
                .allSatisfy(maker -> assertThat(purposes)
                        .filteredOn(
                                reader -> reader.idOf(maker.tokenOf(RECIPIENT)).isPresent())
                        .containsExactly(maker));
    }
}
