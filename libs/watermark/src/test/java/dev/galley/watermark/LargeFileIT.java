package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.watermark.cli.MarkCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in a JVM of its own, to limit its heap. */
class LargeFileIT {

    @Test
    void aPdfOf250MegabytesIsMarkedInAHeapOf64(@TempDir Path folder) throws Exception {
        Path large = folder.resolve("large.pdf");
        Pdfs.writeWithContentOf(250_000_000, large);

        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        MarkCommand.class.getName(),
                        "--text",
                        "Large",
                        "--out",
                        folder.resolve("out").toString(),
                        large.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(command.getInputStream().readAllBytes(), UTF_8);

        assertThat(command.waitFor()).as(output).isZero();
        assertThat(Files.size(folder.resolve("out/large.pdf")) - Files.size(large))
                .isBetween(1L, 40_200L);
    }
}
