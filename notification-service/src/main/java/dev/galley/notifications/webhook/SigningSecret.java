package dev.galley.notifications.webhook;

import dev.galley.notifications.delivery.Hmac;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;

/** A symmetric key in the form that Standard Webhooks libraries take. */
record SigningSecret(String text) {

    private static final String PREFIX = "whsec_";
    private static final SecureRandom RANDOM = new SecureRandom();

    static SigningSecret random() {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        return new SigningSecret(PREFIX + Base64.getEncoder().encodeToString(key));
    }

    Map<String, String> headersFor(UUID message, Instant time, String body) {
        String timestamp = Long.toString(time.getEpochSecond());
        byte[] key = Base64.getDecoder().decode(text.substring(PREFIX.length()));
        byte[] signature = Hmac.sha256(key, message + "." + timestamp + "." + body);
        return Map.of(
                "webhook-id",
                message.toString(),
                "webhook-timestamp",
                timestamp,
                "webhook-signature",
                "v1," + Base64.getEncoder().encodeToString(signature));
    }

    @Override
    public String toString() {
        return "SigningSecret[hidden]";
    }
}
