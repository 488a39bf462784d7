package dev.galley.articles.file.application;

import static dev.galley.articles.fixture.Outcomes.assertRefused;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.articles.input.domain.Refusal.Kind.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.fixture.Examples;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

public abstract class ThumbnailsContract {

    private final Thumbnails thumbnails;

    protected ThumbnailsContract(Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
    }

    /** The key of a marked copy whose first page is upright. */
    protected abstract String markedCopy();

    protected abstract String copyThatCannotBeDrawn();

    @Test
    void aMarkedCopyGivesThePngOfItsFirstPageEveryTime() throws IOException {
        Marking.Ready copy = Examples.ready(markedCopy());

        byte[] png = await(thumbnails.of(copy));

        assertThat(png).startsWith(0x89, 'P', 'N', 'G').isEqualTo(await(thumbnails.of(copy)));
        BufferedImage page = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(page.getHeight()).isGreaterThan(page.getWidth());
    }

    @Test
    void aCopyThatCannotBeDrawnHasNoThumbnail() {
        Marking.Ready copy = Examples.ready(copyThatCannotBeDrawn());

        assertRefused(NOT_FOUND, () -> thumbnails.of(copy));
    }
}
