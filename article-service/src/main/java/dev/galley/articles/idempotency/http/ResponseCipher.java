package dev.galley.articles.idempotency.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.input.domain.Refusal;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jboss.resteasy.reactive.RestResponse;

/** Encrypts a stored response, because it may hold a new token. The key is derived from the request and not stored. */
final class ResponseCipher {

    private static final List<String> KEPT_HEADERS = List.of("Location", "ETag");
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    record ResponseJson(int status, Map<String, String> headers, JsonNode body) {}

    private final List<SecretKeySpec> keys;
    private final ObjectMapper json;

    /** The first key encrypts, and any of them decrypts. */
    ResponseCipher(List<byte[]> keys, ObjectMapper json) {
        this.keys = keys.stream().map(key -> new SecretKeySpec(key, "AES")).toList();
        this.json = json;
    }

    String encrypt(RestResponse<?> response) {
        Map<String, String> headers = KEPT_HEADERS.stream()
                .filter(response.getHeaders()::containsKey)
                .collect(Collectors.toMap(name -> name, response::getHeaderString));
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            byte[] encrypted = cipher(Cipher.ENCRYPT_MODE, keys.get(0), nonce)
                    .doFinal(json.writeValueAsBytes(
                            new ResponseJson(response.getStatus(), headers, json.valueToTree(response.getEntity()))));
            return Base64.getEncoder()
                    .encodeToString(ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                            .put(nonce)
                            .put(encrypted)
                            .array());
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("An answer could not be sealed", e);
        }
    }

    Response decrypt(String encrypted) {
        byte[] bytes = Base64.getDecoder().decode(encrypted);
        ResponseJson response = keys.stream()
                .flatMap(key -> decrypt(bytes, key).stream())
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.ALREADY_EXISTS,
                        "This request was carried out, but its answer was sealed under an earlier service secret"));
        Response.ResponseBuilder replay = Response.status(response.status())
                .type(MediaType.APPLICATION_JSON)
                .entity(response.body())
                .header("Idempotent-Replayed", true);
        response.headers().forEach(replay::header);
        return replay.build();
    }

    private Optional<ResponseJson> decrypt(byte[] encrypted, SecretKeySpec key) {
        try {
            return Optional.of(json.readValue(
                    cipher(Cipher.DECRYPT_MODE, key, encrypted)
                            .doFinal(encrypted, NONCE_BYTES, encrypted.length - NONCE_BYTES),
                    ResponseJson.class));
        } catch (GeneralSecurityException | IOException otherSecret) {
            return Optional.empty();
        }
    }

    private static Cipher cipher(int mode, SecretKeySpec key, byte[] startingWithNonce)
            throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, startingWithNonce, 0, NONCE_BYTES));
        return cipher;
    }
}
