package dev.galley.watermark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.galley.watermark.RefusedException.Kind;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarkTest {

    private static Mark centered(String template) {
        return Mark.text(template).withPosition(Position.CENTER);
    }

    @Test
    void placeholdersAreFilledInOnceAndDoubledBracesAreLiteral() throws IOException {
        Mark mark = centered("{title} by {author} {{page}} { x }")
                .withValues(Map.of("title", "{author} $1 {page}", "author", "ada"));

        assertThat(Pdfs.texts(Pdfs.marked(Pdfs.blank(1), mark)))
                .containsExactly("{author} $1 {page} by ada {page} { x }");
    }

    @Test
    void eachPageShowsItsOwnNumber() throws IOException {
        List<String> texts = Pdfs.texts(Pdfs.marked(Pdfs.blank(120), centered("Page {page} of {pages} ({page})")));

        assertThat(texts)
                .isEqualTo(IntStream.rangeClosed(1, 120)
                        .mapToObj(page -> "Page " + page + " of 120 (" + page + ")")
                        .toList());
    }

    @Test
    void onlySelectedPagesAreMarked() throws IOException {
        Mark mark = centered("X").withPages(PageSelection.parse("first, 3-4, 7-"));

        assertThat(Pdfs.texts(Pdfs.marked(Pdfs.blank(8), mark))).containsExactly("X", "", "X", "X", "", "", "X", "X");
    }

    @Test
    void aMarkThatWouldLeaveTheFileUnmarkedIsRefused() throws IOException {
        byte[] pdf = Pdfs.blank(2);

        Pdfs.assertRefused(
                Pdfs.ENGINE, pdf, centered("X").withPages(PageSelection.parse("3")), Kind.INVALID_MARK, "none");
        Pdfs.assertRefused(Pdfs.ENGINE, pdf, centered("{date}"), Kind.INVALID_MARK, "{date}");
        Pdfs.assertRefused(
                Pdfs.ENGINE, pdf, centered("{date}").withValues(Map.of("date", "")), Kind.INVALID_MARK, "nothing");
    }

    @Test
    void aBadValueIsRefusedWhenItIsEntered() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mark.text("{titel}"))
                .withMessageContaining("{titel}");
        assertThatIllegalArgumentException().isThrownBy(() -> Mark.text(" \n")).withMessageContaining("blank");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Position.parse("middle"))
                .withMessageContaining("center");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PageSelection.parse("4-2"))
                .withMessageContaining("4-2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pdfs.MARK.withColor("red"))
                .withMessageContaining("#");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pdfs.MARK.withOpacity(0))
                .withMessageContaining("opacity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pdfs.MARK.withSize(Double.NaN))
                .withMessageContaining("size");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mark.image(new byte[9]))
                .withMessageContaining("PNG");
    }

    @Test
    void sizeColourAndOpacityAreAsAsked() throws IOException {
        Mark mark = centered("H").withSize(100).withColor("#0000ff");

        assertThat(RenderedPage.boundsOfMark(Pdfs.blank(1), mark).getHeight())
                .as("a capital's height")
                .isBetween(65.0, 75.0);
        assertThat(RenderedPage.of(Pdfs.marked(Pdfs.blank(1), mark.withOpacity(1)))
                        .colors())
                .contains(0x0000ff);
        assertThat(RenderedPage.of(Pdfs.marked(Pdfs.blank(1), mark.withOpacity(0.2)))
                        .colors())
                .contains(0xccccff)
                .doesNotContain(0x0000ff);
    }

    @Test
    void linesAreDrawnOneBelowTheOther() throws IOException {
        Rectangle one = RenderedPage.boundsOfMark(Pdfs.blank(1), centered("HH").withSize(20));
        Rectangle three = RenderedPage.boundsOfMark(
                Pdfs.blank(1), centered("HH\nHH\r\nHH").withSize(20));

        assertThat(three.getWidth()).isCloseTo(one.getWidth(), within(1.0));
        assertThat(three.getHeight()).isGreaterThan(one.getHeight() + 40);
    }

    @Test
    void aLogoIsShownAloneOrAboveTheText() throws IOException {
        Mark alone = Mark.image(Images.redLogo()).withPosition(Position.CENTER).withOpacity(1);
        Rectangle shown = RenderedPage.boundsOfMark(Pdfs.blank(1), alone);
        byte[] both = Pdfs.marked(
                Pdfs.blank(1), centered("Draft").withImage(Images.redLogo()).withOpacity(1));

        assertThat(shown.getWidth() / shown.getHeight()).isCloseTo(2, within(0.05));
        assertThat(RenderedPage.of(both).colors()).contains(0xff0000);
        assertThat(Pdfs.texts(both)).containsExactly("Draft");
    }

    @Test
    void aMarkedFileCanBeMarkedAgain() throws IOException {
        byte[] twice = Pdfs.marked(
                Pdfs.marked(Pdfs.blank(1), centered("Один")), centered("Δύο").withPosition(Position.TOP));

        assertThat(Pdfs.texts(twice)).containsExactly("Один Δύο");
    }
}
