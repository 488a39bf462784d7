package dev.galley.articles.idempotency.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.api.http.Body;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.Arrays;
import org.jboss.resteasy.reactive.RestResponse;

/** Takes the parsed body for the request's fingerprint, so that JSON spaced another way is still the same request. */
@Idempotent
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class IdempotencyInterceptor {

    private final IdempotentRequests idempotency;
    private final ObjectMapper json;

    IdempotencyInterceptor(IdempotentRequests idempotency, ObjectMapper json) {
        this.idempotency = idempotency;
        this.json = json;
    }

    @AroundInvoke
    Object runOnce(InvocationContext call) throws Exception {
        if (!idempotency.hasKey()) {
            return call.proceed();
        }
        String fingerprint = json.writeValueAsString(Arrays.stream(call.getParameters())
                .filter(Body.class::isInstance)
                .toList());
        return idempotency.runOnce(
                fingerprint,
                Unchecked.supplier(() -> ((Uni<?>) call.proceed()).map(answer -> (RestResponse<?>) answer)));
    }
}
