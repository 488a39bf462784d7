package dev.galley.notifications.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.notifications.delivery.Hmac;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** The token in an unsubscribe link: a subscription, then an HMAC of it. It is in no table and never expires. */
@Singleton
public class UnsubscribeTokens {

    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
    private static final int SIGNATURE_BYTES = 18;

    private final List<String> secrets;

    UnsubscribeTokens(LinkSettings settings) {
        secrets = settings.secrets();
    }

    public String tokenOf(Subscription subscription) {
        return signed(
                BASE64.encodeToString((subscription.kind() + " " + subscription.username()).getBytes(UTF_8)),
                secrets.get(0));
    }

    /** Empty unless one of the secrets made this token. */
    public Optional<Subscription> subscriptionOf(String token) {
        String payload = token.substring(0, Math.max(0, token.indexOf('.')));
        byte[] given = token.getBytes(UTF_8);
        if (secrets.stream()
                .noneMatch(
                        secret -> MessageDigest.isEqual(signed(payload, secret).getBytes(UTF_8), given))) {
            return Optional.empty();
        }
        String text = new String(Base64.getUrlDecoder().decode(payload), UTF_8);
        int space = text.indexOf(' ');
        return Optional.of(new Subscription(text.substring(space + 1), text.substring(0, space)));
    }

    private static String signed(String payload, String secret) {
        byte[] signature = Hmac.sha256(secret.getBytes(UTF_8), "unsubscribe:" + payload);
        return payload + "." + BASE64.encodeToString(Arrays.copyOf(signature, SIGNATURE_BYTES));
    }
}
