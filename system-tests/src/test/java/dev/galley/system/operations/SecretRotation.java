package dev.galley.system.operations;

import java.util.Map;

/** The settings of the three rolling restarts that change the secrets. Each pair of neighbours runs side by side for a while. */
final class SecretRotation {
    static final String OLD_SERVICE_SECRET = "the-old-service-secret-0123456789abcdef";
    static final String NEW_SERVICE_SECRET = "the-new-service-secret-0123456789abcdef";
    static final String OLD_LINK_SECRET = "the-old-link-secret-0123456789abcdef";
    static final String NEW_LINK_SECRET = "the-new-link-secret-0123456789abcdef";

    static final Map<String, String> ACCEPTING_THE_NEW = Map.of(
            "GALLEY_SERVICE_SECRET",
            OLD_SERVICE_SECRET,
            "GALLEY_SERVICE_ACCEPTED_SECRETS",
            NEW_SERVICE_SECRET,
            "GALLEY_LINK_SECRETS",
            OLD_LINK_SECRET + "," + NEW_LINK_SECRET);

    static final Map<String, String> USING_THE_NEW = Map.of(
            "GALLEY_SERVICE_SECRET",
            NEW_SERVICE_SECRET,
            "GALLEY_SERVICE_ACCEPTED_SECRETS",
            OLD_SERVICE_SECRET,
            "GALLEY_LINK_SECRETS",
            NEW_LINK_SECRET + "," + OLD_LINK_SECRET);
    static final Map<String, String> WITHOUT_THE_OLD = Map.of(
            "GALLEY_SERVICE_SECRET",
            NEW_SERVICE_SECRET,
            "GALLEY_LINK_SECRETS",
            NEW_LINK_SECRET + "," + OLD_LINK_SECRET);

    private SecretRotation() {}
}
