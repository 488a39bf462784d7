package dev.galley.local.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A failure means that users' data folders, which have no upgrade path, would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    @Test
    void theEmbeddedServerIsPostgres18(@TempDir Path folder) throws IOException {
        Process postgres = new ProcessBuilder(
                        PostgresBinaries.unpackInto(folder).program("postgres"), "--version")
                .redirectErrorStream(true)
                .start();

        try (InputStream output = postgres.getInputStream()) {
            assertThat(new String(output.readAllBytes(), UTF_8)).contains("(PostgreSQL) 18.");
        }
    }
}
