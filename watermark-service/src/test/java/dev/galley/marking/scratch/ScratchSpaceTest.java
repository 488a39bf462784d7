package dev.galley.marking.scratch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.marking.TestSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchSpaceTest {

    @TempDir
    Path temp;

    @Test
    void aJobsFolderIsDeletedWhenTheJobEndsAndTheRestAtShutdown() throws IOException {
        ScratchSpace scratch = new ScratchSpace(TestSettings.engine(temp));
        Path file;
        try (TempFolder folder = scratch.newFolder()) {
            file = Files.writeString(folder.file("original"), "Embargoed");
        }
        assertThat(file.getParent()).doesNotExist();

        scratch.remove();
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void whatAKilledProcessLeftIsRemovedAtTheNextStartAndNothingElse() throws IOException {
        Path left =
                Files.createDirectories(temp.resolve("galley-marking-1/job-1")).getParent();
        Files.createFile(left.resolve("lock"));
        Path foreign =
                Files.createFile(Files.createDirectory(temp.resolve("other")).resolve("lock"));

        new ScratchSpace(TestSettings.engine(temp)).remove();

        assertThat(left).doesNotExist();
        assertThat(foreign).exists();
    }
}
