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
 * The token in a recipient's link: their id, then an HMAC of it. The service that mails a link and the service that
 * answers it each work the token out from a secret, so it is in no event and no table.
 */
public final class LinkTokens {

    private static final String ALGORITHM = "HmacSHA256";
    private static final int SHORTEST_SECRET = 32;
    private static final int ID_BYTES = 16;
    private static final int PROOF_BYTES = 20;
    private static final Pattern SHAPE = Pattern.compile("[A-Za-z0-9_-]{48}");

    private final List<SecretKeySpec> keys;

    /** The first secret signs and all of them verify, so that a new one can be put in front of the old. */
    public LinkTokens(List<String> secrets) {
        if (secrets.isEmpty() || secrets.stream().anyMatch(secret -> secret.length() < SHORTEST_SECRET)) {
            throw new IllegalArgumentException(
                    "galley.link.secrets needs one or more secrets of at least " + SHORTEST_SECRET + " characters");
        }
        keys = secrets.stream()
                .map(secret -> new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM))
                .toList();
    }

    public String tokenOf(UUID recipient) {
        return Base64.getUrlEncoder().encodeToString(sign(recipient, keys.get(0)));
    }

    /** Empty unless one of the secrets made this token. */
    public Optional<UUID> recipientOf(String token) {
        if (!SHAPE.matcher(token).matches()) {
            return Optional.empty();
        }
        byte[] given = Base64.getUrlDecoder().decode(token);
        ByteBuffer id = ByteBuffer.wrap(given);
        return Optional.of(new UUID(id.getLong(), id.getLong()))
                .filter(recipient -> keys.stream().anyMatch(key -> MessageDigest.isEqual(given, sign(recipient, key))));
    }

    private static byte[] sign(UUID recipient, SecretKeySpec key) {
        ByteBuffer token = ByteBuffer.allocate(ID_BYTES + PROOF_BYTES)
                .putLong(recipient.getMostSignificantBits())
                .putLong(recipient.getLeastSignificantBits());
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return token.put(mac.doFinal(("recipient-link:" + recipient).getBytes(UTF_8)), 0, PROOF_BYTES)
                    .array();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }
}
