package dev.galley.watermark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Viewers select the character nearest to the pointer, whether it can be seen or not. */
class SelectionTest {

    @ParameterizedTest
    @EnumSource(names = {"DIAGONAL", "CENTER", "TILED"})
    void aMarkAcrossThePageHasItsTextOnceAndOutOfTheWay(Position position) throws IOException {
        byte[] marked = Pdfs.marked(Pdfs.blank(1), Pdfs.MARK.withPosition(position));

        assertThat(Pdfs.texts(marked)).containsExactly(Pdfs.TEXT);
        assertThat(Pdfs.positions(marked, 1))
                .allSatisfy(character -> assertThat(character.getY()).isBetween(590f, 600f));
    }

    @Test
    void aMarkAtAnEdgeHasItsTextWhereItIsSeen() throws IOException {
        Mark corner = Pdfs.MARK.withPosition(Position.TOP_RIGHT);
        Rectangle seen = RenderedPage.boundsOfMark(Pdfs.blank(1), corner);
        seen.grow(2, 2);

        assertThat(Pdfs.positions(Pdfs.marked(Pdfs.blank(1), corner), 1))
                .hasSize(Pdfs.TEXT.length())
                .allMatch(character -> seen.contains(character.getX(), character.getY()));
    }
}
