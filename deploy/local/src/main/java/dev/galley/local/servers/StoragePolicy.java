package dev.galley.local.servers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.local.servers.nio2blob.RestrictedBlobStore;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/**
 * A service's policy from {@code deploy/servers/s3}. Of Amazon's policy language it knows what those files use:
 * statements that allow, and resources that may end in a star. Reading any other element fails.
 */
record StoragePolicy(
        @JsonProperty("Version") String version,
        @JsonProperty("Statement") List<Statement> statements) implements RestrictedBlobStore.Policy {

    enum Effect {
        @JsonProperty("Allow")
        ALLOW
    }

    record Statement(
            @JsonProperty("Effect") Effect effect,
            @JsonProperty("Action") List<String> actions,
            @JsonProperty("Resource") List<String> resources) {}

    static StoragePolicy of(String service) throws IOException {
        String name = "/s3/" + service + ".json";
        try (InputStream file = requireNonNull(StoragePolicy.class.getResourceAsStream(name), name)) {
            return new ObjectMapper().readValue(file, StoragePolicy.class);
        }
    }

    @Override
    public boolean allows(String action, String path) {
        // Objects are files, so such a key would name one under another prefix.
        if (Stream.of(path.split("[/\\\\]", -1)).anyMatch(".."::equals)) {
            return false;
        }
        String arn = "arn:aws:s3:::" + path;
        return statements.stream()
                .filter(statement -> statement.actions().contains(action))
                .flatMap(statement -> statement.resources().stream())
                .anyMatch(resource -> resource.endsWith("*")
                        ? arn.startsWith(resource.substring(0, resource.length() - 1))
                        : arn.equals(resource));
    }
}
