package dev.galley.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ChildProcess;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Checkout;
import dev.galley.testing.Prerequisites;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other system tests show that the services work within these rights. */
@SystemTest
class LeastPrivilegeIT {

    private final Galley galley;

    LeastPrivilegeIT(Galley galley) {
        this.galley = galley;
    }

    @ParameterizedTest
    @CsvSource({"notification-service-secret, 200", "watermark-service-secret, 401", "service-secret, 401"})
    void onlyItsOwnSecretOpensNotificationService(String secret, int status) {
        galley.withToken(galley.read("secrets/" + secret))
                .get("http://" + galley.endpoint("notification-service") + "/internal/webhooks?limit=1")
                .expect(status);
    }

    @ParameterizedTest
    @CsvSource({"watermark-service-secret, 200", "notification-service-secret, 401", "service-secret, 401"})
    void onlyItsOwnSecretOpensWatermarkService(String secret, int status) {
        galley.withToken(galley.read("secrets/" + secret))
                .post("http://" + galley.endpoint("watermark-service") + "/internal/traces", "{}")
                .expect(status);
    }

    @Test
    void theS3ServerRefusesAnUnsignedRequest() {
        galley.anonymous().get("http://" + galley.endpoint("s3") + "/galley").expect(403);
    }

    @Test
    void theS3ServerAllowsEachServiceWhatItsPolicySaysAndRefusesTheRest() {
        Prerequisites.requireProgram("curl");
        var command = new ProcessBuilder(
                Checkout.ROOT.resolve("deploy/check-storage-rights").toString(),
                "http://" + galley.endpoint("s3") + "/galley");
        command.environment()
                .putAll(Map.of(
                        "ARTICLE_STORAGE_ACCESS_KEY",
                        "article-service",
                        "ARTICLE_STORAGE_SECRET_KEY",
                        galley.read("secrets/article-s3-secret-key"),
                        "WATERMARK_STORAGE_ACCESS_KEY",
                        "watermark-service",
                        "WATERMARK_STORAGE_SECRET_KEY",
                        galley.read("secrets/watermark-s3-secret-key")));

        try (var check = new ChildProcess(command)) {
            assertThat(check.awaitExit()).as("%s", check.output()).isZero();
            assertThat(check.output()).anyMatch(line -> line.matches("ok +watermark-service DELETE originals/.*: 403"));
        }
    }
}
