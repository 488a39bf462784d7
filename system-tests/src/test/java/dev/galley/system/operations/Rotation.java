package dev.galley.system.operations;

import java.util.Map;

/** The settings of the three rolling restarts that change the secrets. Each pair of neighbours runs side by side for a while. */
final class Rotation {
    static final String OLD = "the-old-service-secret-0123456789abcdef";
    static final String NEW = "the-new-service-secret-0123456789abcdef";
    static final String OLD_LINKS = "the-old-link-secret-0123456789abcdef";
    static final String NEW_LINKS = "the-new-link-secret-0123456789abcdef";

    static final Map<String, String> ACCEPTING_THE_NEW = Map.of(
            "GALLEY_SERVICE_SECRET",
            OLD,
            "GALLEY_SERVICE_ACCEPTED_SECRETS",
            NEW,
            "GALLEY_LINK_SECRETS",
            OLD_LINKS + "," + NEW_LINKS);

    static final Map<String, String> USING_THE_NEW = Map.of(
            "GALLEY_SERVICE_SECRET",
            NEW,
            "GALLEY_SERVICE_ACCEPTED_SECRETS",
            OLD,
            "GALLEY_LINK_SECRETS",
            NEW_LINKS + "," + OLD_LINKS);
    static final Map<String, String> WITHOUT_THE_OLD =
            Map.of("GALLEY_SERVICE_SECRET", NEW, "GALLEY_LINK_SECRETS", NEW_LINKS + "," + OLD_LINKS);

    private Rotation() {}
}
