package dev.galley.articles.crypto.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * One of the services' secrets. It is not in the database, so what it keys stays closed to a copy of that.
 *
 * @param accepted those that other replicas may be using during a rotation
 */
public record ServiceSecret(String value, List<String> accepted) {

    private static final String ALGORITHM = "HmacSHA256";

    /** The first is used, and the others are accepted. */
    public static ServiceSecret of(List<String> secrets) {
        return new ServiceSecret(secrets.get(0), secrets.subList(1, secrets.size()));
    }

    /** 32 bytes that depend on the secret and the fields. The first field should name the purpose. */
    public byte[] derive(String... fields) {
        return deriveFrom(value, fields);
    }

    /** Like {@link #derive}, followed by what each accepted secret gives. */
    public List<byte[]> deriveFromEach(String... fields) {
        return Stream.concat(Stream.of(value), accepted.stream())
                .map(secret -> deriveFrom(secret, fields))
                .toList();
    }

    private static byte[] deriveFrom(String secret, String... fields) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
            return mac.doFinal(Digest.ofFields(List.of(fields)).bytes());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }

    @Override
    public String toString() {
        return "ServiceSecret[hidden]";
    }
}
