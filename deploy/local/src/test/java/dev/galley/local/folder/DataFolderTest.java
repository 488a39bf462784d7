package dev.galley.local.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.local.LaunchFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {

    private static final int ANY_PORT = 0;

    @TempDir
    Path parent;

    @Test
    void aNewFolderAndItsSecretsAreClosedToOtherUsers() throws IOException {
        DataFolder folder = DataFolder.lock(parent.resolve("new/data"));

        String token = new Secrets(folder).adminToken();

        assertThat(mode(folder.root())).isEqualTo("rwx------");
        assertThat(mode(folder.adminToken())).isEqualTo("rw-------");
        assertThat(new Secrets(folder).adminToken()).hasSize(64).isEqualTo(token);
    }

    @Test
    void aFolderThatHoldsOtherThingsKeepsItsMode() throws IOException {
        Files.setPosixFilePermissions(parent, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.createFile(parent.resolve("notes.txt"));

        DataFolder folder = DataFolder.lock(parent);

        assertThat(mode(parent)).isEqualTo("rwxr-xr-x");
        assertThat(mode(folder.mail())).isEqualTo("rwx------");
    }

    @Test
    void aFileIsNoDataFolder() throws IOException {
        Path file = Files.createFile(parent.resolve("file"));

        assertThatThrownBy(() -> DataFolder.lock(file))
                .isInstanceOf(LaunchFailure.class)
                .hasMessageContaining("is not a folder");
    }

    @Test
    void aPortIsKeptAcrossStartsUntilSomeoneElseTakesIt() throws IOException {
        DataFolder folder = DataFolder.lock(parent);
        var first = new Endpoints(folder, ANY_PORT);
        int kafka = first.port("kafka");
        first.save();

        assertThat(new Endpoints(folder, ANY_PORT).port("kafka")).isEqualTo(kafka);
        try (var other = new ServerSocket(kafka, 1, InetAddress.getLoopbackAddress())) {
            assertThat(new Endpoints(folder, ANY_PORT).port("kafka")).isNotEqualTo(other.getLocalPort());
        }
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
