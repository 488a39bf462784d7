package dev.galley.watermark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A failure means that the hidden code in copies that users have sent would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    /** The file is a copy of a blank page with its visible marks removed, so only the hidden code can be found. */
    @Test
    void aSentCopyIsTracedByItsHiddenCodeAlone() throws IOException {
        Path copy = Path.of("src/test/resources/released-copy.pdf");

        assertThat(Pdfs.texts(Files.readAllBytes(copy)))
                .singleElement()
                .asString()
                .isBlank();
        assertThat(Pdfs.ENGINE.trace(copy)).containsExactly("7F3KQ-M92XD");
    }
}
