package dev.galley.articles.file.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.input.domain.Limit;
import org.junit.jupiter.api.Test;

class MarkTextTest {

    @Test
    void anUnknownPlaceholderIsRefusedAndAnEscapedOneIsText() {
        Limit length = new Limit("mark-text", 500, "characters");

        assertThatThrownBy(() -> MarkText.parse("For {reader}", length))
                .hasMessageContaining("unknown placeholder {reader}");
        assertThat(MarkText.parse("{{reader}} {page}/{pages} { }", length).value())
                .isEqualTo("{{reader}} {page}/{pages} { }");
    }
}
