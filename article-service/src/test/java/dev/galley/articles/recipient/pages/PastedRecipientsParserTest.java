package dev.galley.articles.recipient.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.recipient.domain.Addressee;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedRecipientsParserTest {

    private static final Limit COUNT = new Limit("recipients-per-request", 2, "recipients");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ada Example <ada@example.org>\nBo Example <bo@example.org>\n",
                "Ada Example <ada@example.org>, Bo Example <bo@example.org>",
                "\"Ada Example\" <ada@example.org>; \"Bo Example\" <bo@example.org>;",
                "Ada Example <ada@example.org>,\nBo Example <bo@example.org>",
                "Ada Example\tada@example.org\nBo Example\tbo@example.org",
                "Name\tEmail\nAda Example\tada@example.org\nBo Example\tbo@example.org",
                "Ada Example, ada@example.org\n\nBo Example, bo@example.org"
            })
    void aListGivesTheSamePeopleWhereverItWasCopiedFrom(String pasted) {
        assertThat(PastedRecipientsParser.parse(pasted, COUNT))
                .map(to -> to.name() + " " + to.email().value())
                .containsExactly("Ada Example ada@example.org", "Bo Example bo@example.org");
    }

    @Test
    void aNameWithACommaStaysWhole() {
        assertThat(PastedRecipientsParser.parse("Example, Ada <ada@example.org>; bo@example.org", COUNT))
                .map(Addressee::name)
                .containsExactly("Example, Ada", "bo@example.org");
    }

    @Test
    void aBadEntryOrTooManyRefuseTheWholeList() {
        assertThatThrownBy(() -> PastedRecipientsParser.parse("ada@example.org, bo@@example.org", COUNT))
                .hasMessageContaining("Recipient 2");
        assertThatThrownBy(() -> PastedRecipientsParser.parse("a@example.org, b@example.org, c@example.org", COUNT))
                .hasMessageContaining("limit of 2");
    }
}
