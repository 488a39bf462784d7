package dev.galley.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.galley.system.harness.Launcher;
import dev.galley.testing.FreePorts;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailedLaunchIT {

    @Test
    void aBadSettingEndsTheLaunchWithItsNameAndTheLog(@TempDir Path data) {
        try (Launcher launcher = Launcher.up(data, FreePorts.next(), Map.of("GALLEY_SMTP_PORT", "many"))) {
            assertThat(launcher.awaitExit()).isEqualTo(1);
            assertThat(launcher.output())
                    .last(STRING)
                    .contains(
                            "notification-service did not start", "galley.smtp.port", "logs/notification-service.log");
        }
        assertThat(data.resolve("pids")).isEmptyDirectory();
    }
}
