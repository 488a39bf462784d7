package dev.galley.system.faults;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Calls as a careful client does: at any replica, and again until the answer is final. A POST keeps its
 * {@code Idempotency-Key} through the repeats, so the final answer tells what an unanswered attempt did.
 */
record RetryingClient(List<URI> replicas, AuditReport report) {

    Response post(Client caller, String path, Object json) {
        Client keyed = withIdempotencyKey(caller);
        return repeatUntilFinal(path, url -> keyed.post(url, json));
    }

    Response upload(Client caller, String path, Form form) {
        Client keyed = withIdempotencyKey(caller);
        return repeatUntilFinal(path, url -> keyed.upload(url, form));
    }

    Response patch(Client caller, String path, Object json) {
        return repeatUntilFinal(path, url -> caller.patch(url, json));
    }

    /** A 404 may mean that an unanswered attempt worked. The audit finds out if it did not. */
    void delete(Client caller, String path) {
        Response answer = repeatUntilFinal(path, caller::delete);
        if (answer.status() != 404) {
            answer.expect(204);
        }
    }

    Response get(Client caller, String path) {
        return repeatUntilFinal(path, caller::get);
    }

    /** One attempt, and its answer if that is final. */
    Optional<Response> tryGet(Client caller, String path) {
        return attempt(path, caller::get);
    }

    private static Client withIdempotencyKey(Client caller) {
        return caller.with("Idempotency-Key", UUID.randomUUID().toString());
    }

    private Response repeatUntilFinal(String path, Function<String, Response> request) {
        var attempts = new AtomicInteger();
        Response answer = eventually("a final answer from " + path)
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(250))
                .until(
                        () -> {
                            attempts.incrementAndGet();
                            return attempt(path, request);
                        },
                        Optional::isPresent)
                .orElseThrow();
        report.count("requests", 1);
        report.count("requests that were retried", attempts.get() > 1 ? 1 : 0);
        report.count("requests that were retried more than once", attempts.get() > 2 ? 1 : 0);
        return answer;
    }

    private Optional<Response> attempt(String path, Function<String, Response> request) {
        URI replica = replicas.get(ThreadLocalRandom.current().nextInt(replicas.size()));
        Response answer;
        try {
            answer = request.apply(replica + (path.startsWith("/r/") ? "" : "/api/v1") + path);
        } catch (IllegalStateException failure) {
            if (!(failure.getCause() instanceof IOException)) {
                throw failure;
            }
            report.count("attempts without an answer", 1);
            return Optional.empty();
        }
        if (answer.status() >= 500 || (answer.status() == 409 && answer.body().contains("request-in-flight"))) {
            report.count("attempts answered " + answer.status(), 1);
            if (answer.status() >= 500 && answer.status() != 503) {
                report.add(Violation.OUTAGES_ANSWERED_WRONGLY, answer.toString());
            }
            return Optional.empty();
        }
        if (answer.header("Idempotent-Replayed") != null) {
            report.count("changes whose first answer was lost", 1);
        }
        return Optional.of(answer);
    }
}
