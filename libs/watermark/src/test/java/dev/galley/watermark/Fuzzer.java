package dev.galley.watermark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.logging.LogManager;

/** What Jazzer calls when {@code libs/watermark/fuzz} starts it. The properties name a {@link FuzzTarget} and a folder. */
public final class Fuzzer {

    private static final FuzzTarget TARGET = FuzzTarget.valueOf(
            System.getProperty("fuzz.target").toUpperCase(Locale.ROOT).replace('-', '_'));
    private static final Path FOLDER = Path.of(System.getProperty("fuzz.folder"));

    private Fuzzer() {}

    public static void fuzzerInitialize() throws IOException {
        LogManager.getLogManager().reset();
        List<byte[]> seeds = TARGET.seeds(FOLDER);
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(FOLDER.resolve("corpus").resolve("seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        TARGET.run(input, FOLDER);
    }
}
