package dev.galley.articles.idempotency.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.idempotency.application.StoredResponses;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestResponse;

/**
 * Carries out a request with an Idempotency-Key only once. The response is stored in the change's own transaction, so
 * no crash can leave one without the other. A refusal changed nothing, and is not stored.
 */
@Singleton
public class IdempotentRequests {

    private static final Pattern KEY = Pattern.compile("\"([ -~]{1,255})\"|([ -~]{1,255})");

    private final Set<Digest> uploading = ConcurrentHashMap.newKeySet();

    private final StoredResponses responses;
    private final Transactions transactions;
    private final CurrentCaller caller;

    private final ServiceSecret secret;
    private final ObjectMapper json;
    private final Clock clock;

    public IdempotentRequests(
            StoredResponses responses,
            Transactions transactions,
            CurrentCaller caller,
            ServiceSecret secret,
            ObjectMapper json,
            Clock clock) {
        this.responses = responses;
        this.transactions = transactions;
        this.caller = caller;

        this.secret = secret;
        this.json = json;
        this.clock = clock;
    }

    public boolean hasKey() {
        return IdempotencyKeyFilter.current().isPresent();
    }

    /**
     * An upload is in flight from its first byte, long before it can be fingerprinted. Only this replica knows of that.
     */
    public <T> Uni<T> whileUploading(Supplier<Uni<T>> upload) {
        if (!hasKey()) {
            return upload.get();
        }
        Digest keyHash = hashOf(key());
        if (!uploading.add(keyHash)) {
            throw inFlight();
        }
        return Uni.createFrom().<T>deferred(upload::get).eventually(() -> {
            uploading.remove(keyHash);
        });
    }

    /** Runs {@code work}. For a repeat it throws the stored response instead, which JAX-RS then sends. */
    public <R extends RestResponse<?>> Uni<R> runOnce(String fingerprint, Supplier<Uni<R>> work) {
        if (!hasKey()) {
            return work.get();
        }
        String key = key();
        Digest keyHash = hashOf(key);
        Digest request = digestOf(fingerprint);
        ResponseCipher cipher = new ResponseCipher(
                secret.deriveFromEach("answer", caller.get().username().key(), key), json);
        return transactions.atomically(() -> responses
                .claim(keyHash)
                .chain(claimed ->
                        claimed ? responses.find(keyHash) : Uni.createFrom().failure(inFlight()))
                .invoke(known -> known.ifPresent(first -> replay(first, request, cipher)))
                .chain(work::get)
                .call(answer -> responses.add(
                        keyHash,
                        new StoredResponses.StoredResponse(request, cipher.encrypt(answer)),
                        clock.instant())));
    }

    /** With the credential's makers, who could otherwise fetch a token that its owner made by repeating the request. */
    private Digest digestOf(String fingerprint) {
        List<String> fields = new ArrayList<>(List.of(request().uri(), fingerprint));
        fields.addAll(caller.get().makers().names());
        return Digest.ofFields(fields);
    }

    private static void replay(StoredResponses.StoredResponse first, Digest request, ResponseCipher cipher) {
        if (!first.request().equals(request)) {
            throw new Refusal(
                    Refusal.Kind.IDEMPOTENCY_KEY_REUSED, "This Idempotency-Key was already used for another request");
        }
        throw new WebApplicationException(cipher.decrypt(first.encrypted()));
    }

    private static Refusal inFlight() {
        return new Refusal(
                Refusal.Kind.REQUEST_IN_FLIGHT, "A request with this Idempotency-Key is still being handled");
    }

    /** The draft has the key in quotes; most clients send it bare. */
    private static String key() {
        Matcher key = KEY.matcher(request().getHeader(IdempotencyKeyFilter.HEADER));
        if (!key.matches()) {
            throw new Refusal(
                    Refusal.Kind.MALFORMED_REQUEST, "Idempotency-Key must be 1 to 255 printable ASCII characters");
        }
        return requireNonNullElse(key.group(1), key.group());
    }

    private Digest hashOf(String key) {
        return Digest.ofFields(List.of(caller.get().username().key(), key));
    }

    private static HttpServerRequest request() {
        return IdempotencyKeyFilter.current().orElseThrow();
    }
}
