package dev.galley.articles.web.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class FormTest {

    @Test
    void fieldsAreDecodedAndLineBreaksAreThoseOfTheApi() {
        Form form = Form.parse("title=R%26D+%3D+%E2%9C%93&content=a%0D%0Ab&roles=author&roles=editor&comment=+");

        assertThat(form.text("title")).isEqualTo("R&D = ✓");
        assertThat(form.text("content")).isEqualTo("a\nb");
        assertThat(form.all("roles")).containsExactly("author", "editor");
        assertThat(form.optional("comment")).isEmpty();
        assertThat(form.text("missing")).isEmpty();
    }

    @Test
    void aBrokenOrEndlessFormIsRefused() {
        assertThatThrownBy(() -> Form.parse("title=100%")).hasMessageContaining("hex digits");
        assertThatThrownBy(() -> Form.parse("a=1&".repeat(1_000))).hasMessageContaining("at most 200 fields");
    }
}
