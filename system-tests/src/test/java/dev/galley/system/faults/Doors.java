package dev.galley.system.faults;

import static dev.galley.system.harness.Eventually.eventually;

import dev.galley.system.harness.Client;
import dev.galley.system.harness.Form;
import dev.galley.system.harness.Response;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/**
 * Calls as a careful client does: at any replica, and again until the answer is final. A POST keeps its
 * {@code Idempotency-Key} through the repeats, so the final answer tells what an unanswered attempt did.
 */
record Doors(List<URI> replicas, Findings findings) {

    Response post(Client caller, String path, Object json) {
        Client keyed = keyed(caller);
        return settle(path, url -> keyed.post(url, json));
    }

    Response upload(Client caller, String path, Form form) {
        Client keyed = keyed(caller);
        return settle(path, url -> keyed.upload(url, form));
    }

    Response patch(Client caller, String path, Object json) {
        return settle(path, url -> caller.patch(url, json));
    }

    /** A 404 may mean that an unanswered attempt worked. The audit finds out if it did not. */
    void delete(Client caller, String path) {
        Response answer = settle(path, caller::delete);
        if (answer.status() != 404) {
            answer.expect(204);
        }
    }

    Response get(Client caller, String path) {
        return settle(path, caller::get);
    }

    /** One attempt, and its answer if that is final. */
    Optional<Response> glance(Client caller, String path) {
        return attempt(path, caller::get);
    }

    private static Client keyed(Client caller) {
        return caller.with("Idempotency-Key", UUID.randomUUID().toString());
    }

    private Response settle(String path, Function<String, Response> request) {
        return eventually("a final answer from " + path)
                .atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(250))
                .until(() -> attempt(path, request), Optional::isPresent)
                .orElseThrow();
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
            findings.tally("attempts without an answer", 1);
            return Optional.empty();
        }
        if (answer.status() >= 500 || (answer.status() == 409 && answer.body().contains("request-in-flight"))) {
            findings.tally("attempts answered " + answer.status(), 1);
            if (answer.status() >= 500 && answer.status() != 503) {
                findings.add(Breach.OUTAGES_ANSWERED_WRONGLY, answer.toString());
            }
            return Optional.empty();
        }
        if (answer.header("Idempotent-Replayed") != null) {
            findings.tally("changes whose first answer was lost", 1);
        }
        return Optional.of(answer);
    }
}
