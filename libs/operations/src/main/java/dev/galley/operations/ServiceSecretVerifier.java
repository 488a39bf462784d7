package dev.galley.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that an Authorization header holds one of the secrets that open this service. */
public final class ServiceSecretVerifier {

    private final List<byte[]> acceptedHeaders;

    public ServiceSecretVerifier(List<String> secrets) {
        acceptedHeaders = secrets.stream()
                .map(secret -> ("Bearer " + secret).getBytes(UTF_8))
                .toList();
    }

    public boolean accepts(@Nullable String authorization) {
        byte[] given = requireNonNullElse(authorization, "").getBytes(UTF_8);
        return acceptedHeaders.stream().anyMatch(known -> MessageDigest.isEqual(given, known));
    }
}
