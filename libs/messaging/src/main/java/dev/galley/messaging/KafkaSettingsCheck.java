package dev.galley.messaging;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Stops start-up on two wrong settings, and names them. Kafka's clients would fail without saying which it is. */
@Singleton
class KafkaSettingsCheck {
    void check(
            @Observes @Priority(1) StartupEvent start,
            @Identifier("default-kafka-broker") Map<String, Object> kafkaConfig) {
        boolean usesSasl = String.valueOf(kafkaConfig.get("security.protocol"))
                .toUpperCase(Locale.ROOT)
                .startsWith("SASL_");
        if (usesSasl
                && String.valueOf(kafkaConfig.getOrDefault("sasl.jaas.config", ""))
                        .isBlank()
                && System.getProperty("java.security.auth.login.config") == null) {
            throw new ConfigurationException("kafka.sasl.jaas.config is required with SASL", Set.of());
        }
        for (String store : List.of("ssl.truststore.location", "ssl.keystore.location")) {
            Object file = kafkaConfig.get(store);
            if (file != null && !Files.isReadable(Path.of(file.toString()))) {
                throw new ConfigurationException("kafka." + store + " cannot be read: " + file, Set.of());
            }
        }
    }
}
