package dev.galley.watermark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs on a file. In a command, {@code IN} is that file and {@code OUT} is the one it writes. */
final class Programs {

    private Programs() {}

    static byte[] rewrite(String command, byte[] input, Path folder) throws IOException, InterruptedException {
        run(command, input, folder);
        return Files.readAllBytes(folder.resolve("OUT"));
    }

    /** Returns what the program prints. */
    static String run(String command, byte[] input, Path folder) throws IOException, InterruptedException {
        List<String> words = List.of(command.split(" ", -1));
        Prerequisites.requireProgram(words.get(0));
        Files.write(folder.resolve("IN"), input);
        Files.deleteIfExists(folder.resolve("OUT"));
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        // Tesseract's threads wait busily, which on a loaded machine makes it many times slower.
        builder.environment().put("OMP_THREAD_LIMIT", "1");
        Process tool = builder.start();
        String output = new String(tool.getInputStream().readAllBytes(), UTF_8);

        assertThat(tool.waitFor()).as(output).isZero();
        return output;
    }
}
