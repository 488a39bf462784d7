package dev.galley.operations;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/**
 * Each service's secrets. The first of a list is the one to use, and all are accepted, so that replicas with an old and
 * a new secret can work side by side.
 */
@Singleton
public class ServiceSecrets {

    private final ServiceSettings settings;

    public ServiceSecrets(ServiceSettings settings) {
        this.settings = settings;
    }

    /** Known to article-service alone, which encrypts and hashes stored values with them. */
    public List<String> article() {
        return settings.articleSecrets().orElseGet(() -> sharedInPlaceOf("article-secrets"));
    }

    /** Those that open watermark-service's routes. */
    public List<String> watermark() {
        return settings.watermarkSecrets().orElseGet(() -> sharedInPlaceOf("watermark-secrets"));
    }

    /** Those that open notification-service's routes. */
    public List<String> notification() {
        return settings.notificationSecrets().orElseGet(() -> sharedInPlaceOf("notification-secrets"));
    }

    private List<String> sharedInPlaceOf(String setting) {
        String shared = settings.secret()
                .orElseThrow(() -> new IllegalArgumentException("Set galley.service." + setting
                        + ", or galley.service.secret if all services share one secret"));
        return Stream.concat(Stream.of(shared), settings.acceptedSecrets().orElse(List.of()).stream())
                .toList();
    }
}
