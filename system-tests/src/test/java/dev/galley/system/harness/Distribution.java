package dev.galley.system.harness;

import static dev.galley.testing.Prerequisites.requireProgram;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The archive that {@code mvn package} makes. */
public final class Distribution {

    private static final String NAME = "galley-" + System.getProperty("galley.version");

    private Distribution() {}

    /** Gives a link to its script. Outside the checkout there is nothing to build from. */
    public static Path unpackIn(Path folder) throws IOException {
        requireProgram("bash");
        Path place = Files.createDirectory(folder.resolve("any place"));
        Path archive = Checkout.ROOT.resolve("deploy/distribution/target/" + NAME + ".tar");
        try (var tar = new ChildProcess(new ProcessBuilder(
                requireProgram("tar").toString(), "-xf", archive.toString(), "-C", place.toString()))) {
            assertThat(tar.awaitExit()).as("%s", tar.output()).isZero();
        }
        return Files.createSymbolicLink(folder.resolve("galley"), place.resolve(NAME + "/galley"));
    }
}
