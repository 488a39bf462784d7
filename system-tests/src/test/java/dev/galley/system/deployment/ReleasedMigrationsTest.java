package dev.galley.system.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A database that ran a migration refuses an edited one. Add a line for a new migration, and never change one. */
class ReleasedMigrationsTest {

    @ParameterizedTest
    @CsvSource({
        "article-service, V1__articles.sql, 9036d7b6385c11e813c12b35d370a2ed75be896ef0022c86ee5b2ee5faba0b83",
        "notification-service, V1__deliveries.sql, 0565bfd7c655ef85b3007c0f4ced10587d03e6eb5e6101849674e67f9f217e1c",
    })
    void aReleasedMigrationIsUnchanged(String service, String name, String sha256)
            throws IOException, NoSuchAlgorithmException {
        String sql = Files.readString(Checkout.ROOT.resolve(service + "/src/main/resources/db/migration/" + name));

        byte[] digest = MessageDigest.getInstance("SHA-256")
                .digest(sql.replace("\r\n", "\n").getBytes(UTF_8));

        assertThat(HexFormat.of().formatHex(digest)).isEqualTo(sha256);
    }
}
