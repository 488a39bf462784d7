package dev.galley.operations.spans;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Context;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Starts spans. A span's name and attributes hold ids and keywords only: never a URL, an address or a user's text. */
@Startup
@Singleton
public class Spans {
    public static final Spans NONE = new Spans(Optional.empty());

    private final Optional<OtlpTracerProvider> provider;

    @Inject
    public Spans(OtlpSettings settings, @ConfigProperty(name = "quarkus.application.name") String service) {
        this(settings.endpoint().map(endpoint -> new OtlpTracerProvider(endpoint, settings, service)));
    }

    private Spans(Optional<OtlpTracerProvider> provider) {
        this.provider = provider;
    }

    /** Without an endpoint, this is a constant that does nothing. */
    public Span start(String name, SpanKind kind, Optional<String> parent) {
        if (provider.isEmpty()) {
            return Span.getInvalid();
        }
        return provider.get()
                .tracer()
                .spanBuilder(name)
                .setSpanKind(kind)
                .setParent(Context.root().with(parent.map(TraceParent::parse).orElseGet(Span::getInvalid)))
                .startSpan();
    }

    /** Ends the span when the work ends. Of a failure only the class is kept, since a message may quote anything. */
    public static <T> Uni<T> endAfter(Span span, Uni<T> work) {
        return !span.isRecording()
                ? work
                : work.onFailure()
                        .invoke(failure -> markFailed(span, failure.getClass().getName()))
                        .onTermination()
                        .invoke(() -> span.end());
    }

    public static void markFailed(Span span, String kind) {
        span.setStatus(StatusCode.ERROR).setAttribute("error.type", kind);
    }

    @PreDestroy
    public void close() {
        provider.ifPresent(OtlpTracerProvider::close);
    }
}
