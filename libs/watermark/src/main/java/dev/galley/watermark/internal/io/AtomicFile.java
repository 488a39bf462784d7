package dev.galley.watermark.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file that appears whole or not at all. */
public final class AtomicFile {

    /** Writes a file's contents. */
    public interface Contents<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    private static final int BUFFER = 64 << 10;

    private AtomicFile() {}

    public static <T> T write(Path target, Path source, Contents<T> contents) throws IOException {
        if (Files.exists(target) && Files.isSameFile(target, source)) {
            throw new IllegalArgumentException("the marked file would replace its source, " + source);
        }
        // Files.createTempFile would leave the target readable by its owner alone.
        Path temporary = target.resolveSibling(
                ".galley-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            T result;
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), BUFFER)) {
                result = contents.writeTo(out);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } catch (IOException | RuntimeException | Error e) {
            Files.deleteIfExists(temporary);
            throw e;
        }
    }
}
