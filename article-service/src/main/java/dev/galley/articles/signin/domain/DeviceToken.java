package dev.galley.articles.signin.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.crypto.domain.Digest;
import java.security.MessageDigest;
import java.util.List;
import java.util.UUID;

/**
 * A cookie which shows that a browser once knew the password. It grants no access, only a rate limit of the browser's
 * own. It is signed with the password's salted hash, which no browser has, so a new password voids it.
 */
public record DeviceToken(String value) {

    private static final int ID_LENGTH = 36;

    public static DeviceToken issue(PasswordHash hash) {
        return signed(UUID.randomUUID().toString(), hash);
    }

    public boolean isFor(PasswordHash hash) {
        return value.length() > ID_LENGTH
                && MessageDigest.isEqual(
                        value.getBytes(UTF_8),
                        signed(value.substring(0, ID_LENGTH), hash).value.getBytes(UTF_8));
    }

    private static DeviceToken signed(String id, PasswordHash hash) {
        return new DeviceToken(
                id + "." + Digest.ofFields(List.of(id, hash.encoded())).hex());
    }
}
