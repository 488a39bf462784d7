package dev.galley.system.compatibility;

import dev.galley.system.harness.Galley;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Starts {@code galley up} with the settings under which a fixture is both written and opened. */
final class FixtureSystem {

    /** Nothing in a fixture may expire or be purged, however old it grows. */
    private static final String CENTURY = "P36500D";

    private FixtureSystem() {}

    static Galley start(Path data, MailTemplates templates) throws IOException {
        Path templateFolder = data.resolve("templates");
        templates.writeTo(templateFolder);
        return Galley.start(
                data,
                Map.of(
                        "GALLEY_SERVERS", "embedded",
                        "GALLEY_MAIL_TEMPLATES", templateFolder.toString(),
                        "GALLEY_SIGN_IN_INVITATION_LIFETIME", CENTURY,
                        "GALLEY_SIGN_IN_RESET_LIFETIME", CENTURY,
                        "GALLEY_KEEP_IDEMPOTENCY_KEYS", CENTURY,
                        "GALLEY_DELIVERY_RETENTION", CENTURY));
    }
}
