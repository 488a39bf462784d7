package dev.galley.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that an Authorization header holds the secret that Galley's services share. */
@Singleton
public class ServiceSecretVerifier {
    private final List<byte[]> acceptedHeaders;

    public ServiceSecretVerifier(ServiceSettings settings) {
        acceptedHeaders = Stream.concat(
                        Stream.of(settings.secret()), settings.acceptedSecrets().orElse(List.of()).stream())
                .map(secret -> ("Bearer " + secret).getBytes(UTF_8))
                .toList();
    }

    public boolean accepts(@Nullable String authorization) {
        byte[] given = requireNonNullElse(authorization, "").getBytes(UTF_8);
        return acceptedHeaders.stream().anyMatch(known -> MessageDigest.isEqual(given, known));
    }
}
