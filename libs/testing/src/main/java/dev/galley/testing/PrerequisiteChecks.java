package dev.galley.testing;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** The checks behind {@link Prerequisites}, on a given set of environment variables. */
record PrerequisiteChecks(Map<String, String> environment) {

    Path requireProgram(String... names) {
        Optional<Path> program = Stream.of(names)
                .flatMap(name -> pathFolders().map(folder -> folder.resolve(name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
        require(program.isPresent(), "the program " + String.join(" or ", names) + " on the PATH");
        return program.orElseThrow();
    }

    void requireFontFor(String text) {
        require(hasFontFor(text), "an installed font that can show \"" + text + "\"");
    }

    void require(boolean present, String need) {
        if (present) {
            return;
        }
        String reason = "It needs " + need + ".";
        if (environment.getOrDefault("CI", "").isEmpty()) {
            throw new TestAbortedException(reason);
        }
        throw new AssertionError(reason + " The variable CI is set, so the test fails instead of being skipped.");
    }

    private Stream<Path> pathFolders() {
        return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder).toAbsolutePath());
    }

    private static boolean hasFontFor(String text) {
        try {
            return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                    .anyMatch(font -> font.canDisplayUpTo(text) == -1);
        } catch (LinkageError | InternalError | RuntimeException noFontSystem) {
            // Which of these is thrown depends on the JDK, and on whether FreeType, fontconfig or all fonts are
            // missing.
            return false;
        }
    }
}
