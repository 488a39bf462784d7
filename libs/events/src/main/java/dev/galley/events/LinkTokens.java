package dev.galley.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The token in a link: an id, then an HMAC of it. The service that mails a link and the service that answers it each
 * work the token out from a secret, so it is in no event and no table. A token is good for one purpose only.
 */
public final class LinkTokens {

    private static final String ALGORITHM = "HmacSHA256";
    private static final int SHORTEST_SECRET = 32;
    private static final int ID_BYTES = 16;
    private static final int PROOF_BYTES = 20;
    private static final Pattern SHAPE = Pattern.compile("[A-Za-z0-9_-]{48}");

    private final List<SecretKeySpec> keys;
    private final String purpose;

    /** For recipients. The first secret signs and all verify, so that a new one can be put in front of the old. */
    public LinkTokens(List<String> secrets) {
        if (secrets.isEmpty() || secrets.stream().anyMatch(secret -> secret.length() < SHORTEST_SECRET)) {
            throw new IllegalArgumentException(
                    "galley.link.secrets needs one or more secrets of at least " + SHORTEST_SECRET + " characters");
        }
        keys = secrets.stream()
                .map(secret -> new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM))
                .toList();
        purpose = "recipient-link";
    }

    private LinkTokens(List<SecretKeySpec> keys, String purpose) {
        this.keys = keys;
        this.purpose = purpose;
    }

    /** For invitations and resets, by the link's id. */
    public LinkTokens forPasswords() {
        return new LinkTokens(keys, "password-link");
    }

    public String tokenOf(UUID id) {
        return Base64.getUrlEncoder().encodeToString(sign(id, keys.get(0)));
    }

    /** Empty unless one of the secrets made this token. */
    public Optional<UUID> idOf(String token) {
        if (!SHAPE.matcher(token).matches()) {
            return Optional.empty();
        }
        byte[] given = Base64.getUrlDecoder().decode(token);
        ByteBuffer bytes = ByteBuffer.wrap(given);
        return Optional.of(new UUID(bytes.getLong(), bytes.getLong()))
                .filter(id -> keys.stream().anyMatch(key -> MessageDigest.isEqual(given, sign(id, key))));
    }

    private byte[] sign(UUID id, SecretKeySpec key) {
        ByteBuffer token = ByteBuffer.allocate(ID_BYTES + PROOF_BYTES)
                .putLong(id.getMostSignificantBits())
                .putLong(id.getLeastSignificantBits());
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return token.put(mac.doFinal((purpose + ":" + id).getBytes(UTF_8)), 0, PROOF_BYTES)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }
}
