package dev.galley.articles.api.http;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.messaging.Outages;
import io.quarkus.logging.Log;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure as an RFC 9457 problem. Paths are never logged here: a recipient's holds their token. */
public class Problems {

    public static final String MEDIA_TYPE = "application/problem+json";

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        return of(refusal);
    }

    public static Response of(Refusal refusal) {
        Response.ResponseBuilder answer =
                problem(statusOf(refusal.kind()), Keywords.of(refusal.kind()), refusal.detail(), refusal.properties());
        switch (refusal.kind()) {
            case UNAUTHENTICATED -> answer.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"Galley\"");
            case MARK_PENDING, REQUEST_IN_FLIGHT, UNAVAILABLE -> answer.header(HttpHeaders.RETRY_AFTER, 1);
            case RANGE_NOT_SATISFIABLE ->
                answer.header("Content-Range", "bytes */" + refusal.properties().get("size"));
            default -> {}
        }
        return answer.build();
    }

    /** What the router turns away: no such route, method or media type. */
    @ServerExceptionMapper
    Response unrouted(WebApplicationException rejection) {
        if (rejection.getCause() instanceof Refusal refusal) {
            return refused(refusal);
        }
        Response response = rejection.getResponse();
        String reason = response.getStatusInfo().getReasonPhrase().toLowerCase(Locale.ROOT);
        String detail = response.getStatus() == 404
                ? "There is no such route; /q/swagger-ui lists them"
                : "This route does not take such a request: " + reason;
        return problem(response.getStatus(), reason.replace(' ', '-'), detail, Map.of())
                .header(HttpHeaders.ALLOW, response.getHeaderString(HttpHeaders.ALLOW))
                .build();
    }

    @ServerExceptionMapper
    Response failed(Throwable failure) {
        if (Outages.isOutage(failure)) {
            Log.warnf("A request met an outage: %s", failure);
            return refused(new Refusal(
                    Refusal.Kind.UNAVAILABLE, "Something that Galley depends on is not answering; try again"));
        }
        Log.error("A request failed", failure);
        return problem(500, "internal-error", "Galley failed to handle the request; the cause is in its log", Map.of())
                .build();
    }

    public static int statusOf(Refusal.Kind kind) {
        return switch (kind) {
            case MALFORMED_REQUEST -> 400;
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN, SELF_APPROVAL -> 403;
            case NOT_FOUND -> 404;
            case ALREADY_EXISTS, WRONG_STATE, MARK_PENDING, MARK_FAILED, REQUEST_IN_FLIGHT -> 409;
            case LINK_ENDED -> 410;
            case STALE_VERSION -> 412;
            case LIMIT_EXCEEDED -> 413;
            case UNSUPPORTED_MEDIA_TYPE -> 415;
            case RANGE_NOT_SATISFIABLE -> 416;
            case INVALID_FIELD, IDEMPOTENCY_KEY_REUSED -> 422;
            case THROTTLED -> 429;
            case UNAVAILABLE -> 503;
        };
    }

    private static Map<String, Object> body(int status, String kind, String detail, Map<String, Object> properties) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("type", "urn:galley:problem:" + kind);
        body.put(
                "title",
                Character.toUpperCase(kind.charAt(0)) + kind.substring(1).replace('-', ' '));
        body.put("status", status);
        body.put("detail", detail);
        body.putAll(new TreeMap<>(properties));
        return body;
    }

    private static Response.ResponseBuilder problem(
            int status, String kind, String detail, Map<String, Object> properties) {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .entity(body(status, kind, detail, properties));
    }
}
