package dev.galley.messaging;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaSettingsCheckTest {
    private final KafkaSettingsCheck check = new KafkaSettingsCheck();

    @Test
    void saslWithoutALoginNamesTheSetting() {
        assertThatThrownBy(() -> check.check(null, Map.of("security.protocol", "SASL_SSL")))
                .hasMessageContaining("kafka.sasl.jaas.config");
    }

    @Test
    void aTrustStoreThatIsNotThereNamesTheSetting(@TempDir Path folder) {
        assertThatThrownBy(() -> check.check(
                        null,
                        Map.of(
                                "ssl.truststore.location",
                                folder.resolve("ca.pem").toString())))
                .hasMessageContainingAll("kafka.ssl.truststore.location", "ca.pem");
    }
}
