package dev.galley.operations.spans;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/** A span's identity in the {@code traceparent} format of W3C Trace Context, as used in headers and in table rows. */
public final class TraceParent {
    public static final String HEADER = "traceparent";

    private static final String KEY = TraceParent.class.getName();
    private static final Pattern FORMAT = Pattern.compile("00-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})");

    private TraceParent() {}

    public static Optional<String> of(Span span) {
        SpanContext place = span.getSpanContext();
        return place.isValid()
                ? Optional.of(String.join(
                        "-",
                        "00",
                        place.getTraceId(),
                        place.getSpanId(),
                        place.getTraceFlags().asHex()))
                : Optional.empty();
    }

    /**
     * That of the request or event being handled. It is kept on the Vert.x context, so no callback has to pass it on.
     */
    public static Optional<String> current() {
        return VertxContext.isOnDuplicatedContext() ? ContextLocals.get(KEY) : Optional.empty();
    }

    /** Makes the span {@link #current}, and names its trace in what is logged on this context. */
    public static void makeCurrent(Span span) {
        of(span).filter(place -> VertxContext.isOnDuplicatedContext()).ifPresent(place -> {
            ContextLocals.put(KEY, place);
            MDC.put("traceId", span.getSpanContext().getTraceId());
        });
    }

    /** What is malformed counts as no parent. */
    static Span parse(String text) {
        Matcher parts = FORMAT.matcher(text);
        return parts.matches()
                ? Span.wrap(SpanContext.createFromRemoteParent(
                        parts.group(1), parts.group(2), TraceFlags.fromHex(parts.group(3), 0), TraceState.getDefault()))
                : Span.getInvalid();
    }
}
