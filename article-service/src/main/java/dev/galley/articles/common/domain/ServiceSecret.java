package dev.galley.articles.common.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The secret that Galley's services share. It is not in the database, so what it keys stays closed to a copy of that. */
public record ServiceSecret(String value) {

    private static final String ALGORITHM = "HmacSHA256";

    /** 32 bytes that depend on the secret and the fields. The first field should name the purpose. */
    public byte[] derive(String... fields) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(value.getBytes(UTF_8), ALGORITHM));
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
