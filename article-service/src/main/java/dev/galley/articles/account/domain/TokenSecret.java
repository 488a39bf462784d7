package dev.galley.articles.account.domain;

import dev.galley.articles.crypto.domain.Digest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;

/** What a caller sends as a bearer token. It is random and long, so a fast hash protects it as well as a slow one. */
public record TokenSecret(String value) {

    private static final SecureRandom RANDOM = new SecureRandom();

    /** The prefix lets secret scanners recognise a token. */
    public static TokenSecret generate() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return new TokenSecret(
                "galley_" + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    }

    public Digest hash() {
        return Digest.ofFields(List.of(value));
    }

    @Override
    public String toString() {
        return "TokenSecret[hidden]";
    }
}
