package dev.galley.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class PrerequisiteChecksTest {

    private static final PrerequisiteChecks LAPTOP = new PrerequisiteChecks(Map.of());
    private static final PrerequisiteChecks CI = new PrerequisiteChecks(Map.of("CI", "true"));

    @TempDir
    private Path folder;

    @Test
    void aMissingPrerequisiteSkipsTheTestAndSaysWhatIsNeeded() {
        assertThatThrownBy(() -> LAPTOP.require(false, "a printer"))
                .isInstanceOf(TestAbortedException.class)
                .hasMessage("It needs a printer.");
    }

    @Test
    void inCiAMissingPrerequisiteFailsTheTest() {
        assertThatThrownBy(() -> CI.require(false, "a printer"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("It needs a printer.", "CI is set");
        assertThatThrownBy(() -> CI.requireProgram("qpdf")).isInstanceOf(AssertionError.class);
    }

    @Test
    void anEmptyCiVariableCountsAsUnset() {
        assertThatThrownBy(() -> new PrerequisiteChecks(Map.of("CI", "")).require(false, "a printer"))
                .isInstanceOf(TestAbortedException.class);
    }

    @Test
    void aPrerequisiteThatIsPresentLetsTheTestRun() {
        assertThatCode(() -> LAPTOP.require(true, "a printer")).doesNotThrowAnyException();
        assertThatCode(() -> CI.require(true, "a printer")).doesNotThrowAnyException();
    }

    @Test
    void theFirstNameThatIsFoundInAnyFolderOfThePathIsTaken() throws IOException {
        program("first/chrome");
        Path wanted = program("second/chromium");
        String path = folder.resolve("first") + File.pathSeparator + folder.resolve("second");

        assertThat(new PrerequisiteChecks(Map.of("PATH", path, "CI", "true"))
                        .requireProgram("browser", "chromium", "chrome"))
                .isEqualTo(wanted);
    }

    @Test
    void aFolderOrAFileThatCannotRunIsNoProgram() throws IOException {
        Files.createDirectory(folder.resolve("gs"));
        Files.createFile(folder.resolve("qpdf"));

        assertThatThrownBy(() -> new PrerequisiteChecks(Map.of("PATH", folder.toString())).requireProgram("gs", "qpdf"))
                .isInstanceOf(TestAbortedException.class)
                .hasMessage("It needs the program gs or qpdf on the PATH.");
    }

    @Test
    void aCharacterThatNoFontHasSkipsTheTest() {
        String unassigned = Character.toString(0x50005);

        assertThatThrownBy(() -> LAPTOP.requireFontFor(unassigned))
                .isInstanceOf(TestAbortedException.class)
                .hasMessageContainingAll("font", unassigned);
    }

    private Path program(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        assertThat(Files.createFile(file).toFile().setExecutable(true)).isTrue();
        return file;
    }
}
