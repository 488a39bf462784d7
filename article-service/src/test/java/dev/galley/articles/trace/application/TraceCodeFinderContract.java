package dev.galley.articles.trace.application;

import static dev.galley.articles.fixture.Outcomes.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Pdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public abstract class TraceCodeFinderContract {

    private final TraceCodeFinder finder;

    @TempDir
    Path folder;

    protected TraceCodeFinderContract(TraceCodeFinder finder) {
        this.finder = finder;
    }

    /** Writes a recipient's copy that shows its code more than once, and returns the code. */
    protected abstract String writePersonalCopy(Path file) throws IOException;

    @Test
    void aPersonalCopyGivesItsCodeOnce() throws IOException {
        Path found = folder.resolve("found.pdf");
        String code = writePersonalCopy(found);

        assertThat(await(finder.codesIn(found))).containsExactly(code);
    }

    @Test
    void anUnmarkedPdfHasNoCodes() throws IOException {
        assertThat(await(finder.codesIn(Files.write(folder.resolve("plain.pdf"), Pdfs.withPages(1)))))
                .isEmpty();
    }

    @Test
    void aFileOfAnUnknownTypeHasNoCodesAndIsNotRefused() throws IOException {
        assertThat(await(finder.codesIn(Files.writeString(folder.resolve("notes"), "Some notes"))))
                .isEmpty();
    }
}
