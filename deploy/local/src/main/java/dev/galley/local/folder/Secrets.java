package dev.galley.local.folder;

import dev.galley.local.LaunchFailure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Secrets are made at first use and kept, each in a file of its own. */
public final class Secrets {

    private static final int MIN_LENGTH = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final DataFolder folder;

    public Secrets(DataFolder folder) {
        this.folder = folder;
    }

    public String adminToken() {
        return readOrCreate(folder.adminToken());
    }

    public String get(String name) {
        return readOrCreate(folder.subfolder("secrets").resolve(name));
    }

    private static String readOrCreate(Path file) {
        if (!Files.exists(file)) {
            byte[] bytes = new byte[32];
            RANDOM.nextBytes(bytes);
            DataFolder.writeAtomically(file, HexFormat.of().formatHex(bytes) + "\n");
        }
        String secret = TextFile.read(file).strip();
        if (secret.length() < MIN_LENGTH) {
            throw new LaunchFailure(
                    file + " must hold at least " + MIN_LENGTH + " characters. Delete it to get a new secret.");
        }
        return secret;
    }
}
