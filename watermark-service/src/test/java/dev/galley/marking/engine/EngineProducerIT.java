package dev.galley.marking.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.marking.TestSettings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fonts are loaded once in a process, so each case has its own. */
class EngineProducerIT {

    @TempDir
    Path folder;

    public static void main(String[] arguments) {
        new EngineProducer().engine(TestSettings.engine(Path.of(".")));
    }

    @Test
    void theEngineIsSetUpOnlyWhereItsFontsLoad() throws Exception {
        assertThat(startWithTemporaryFolder(folder).waitFor()).isZero();

        Process broken = startWithTemporaryFolder(folder.resolve("absent"));

        assertThat(new String(broken.getInputStream().readAllBytes(), UTF_8))
                .contains("ConfigurationException: Nothing can be marked", "freetype, fontconfig")
                .doesNotContain("Caused by");
        assertThat(broken.waitFor()).isOne();
    }

    private static Process startWithTemporaryFolder(Path temporary) throws Exception {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        EngineProducerIT.class.getName())
                .redirectErrorStream(true)
                .start();
    }
}
