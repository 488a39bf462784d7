package dev.galley.messaging;

import dev.galley.events.Event;
import dev.galley.operations.VertxContexts;
import dev.galley.operations.spans.Spans;
import dev.galley.operations.spans.TraceParent;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.apache.kafka.common.header.Headers;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Sends events, each when its {@code Uni} is subscribed to, and answers on the subscriber's Vert.x context.
 *
 * <p>The events of one aggregate go out in the order of subscription, each once the one before it is acknowledged. If
 * one fails, those waiting behind it fail unsent, so that sending them all again cannot put a later one first.
 */
@Singleton
public class EventPublisher {

    private final RecordSender sender;
    private final String source;
    private final KeyedSerialExecutor<UUID> sendsByAggregate = new KeyedSerialExecutor<>();
    private final Spans spans;

    EventPublisher(
            RecordSender sender, @ConfigProperty(name = "quarkus.application.name") String service, Spans spans) {
        this.sender = sender;
        this.source = "/galley/" + service;
        this.spans = spans;
    }

    /** The trace is a {@link TraceParent}: that of whatever caused the event. */
    public Uni<Void> publish(Event event, Optional<String> trace) {
        return publish(SerializedEvent.of(event), trace);
    }

    public Uni<Void> publish(SerializedEvent event, Optional<String> trace) {
        return Uni.createFrom().deferred(() -> {
            Span span = spans.start("send", SpanKind.PRODUCER, trace);
            EventSpans.describe(span, "send", event.topic(), event.id(), event.type());
            Headers headers = CloudEventRecords.headers(event, source);
            TraceParent.of(span)
                    .ifPresent(traceParent -> headers.add(TraceParent.HEADER, CloudEventRecords.bytes(traceParent)));
            Uni<Void> sent = Spans.endAfter(
                    span,
                    Uni.createFrom()
                            .completionStage(sendsByAggregate.submit(
                                    event.key(),
                                    () -> sender.send(
                                                    event.topic(),
                                                    event.key().toString(),
                                                    headers,
                                                    CloudEventRecords.bytes(event.json()))
                                            .subscribeAsCompletionStage())));
            return sent.emitOn(VertxContexts.callerExecutor());
        });
    }
}
