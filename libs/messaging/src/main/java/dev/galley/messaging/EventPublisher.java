package dev.galley.messaging;

import dev.galley.events.Event;
import dev.galley.operations.Contexts;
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

    private final Broker broker;
    private final String source;
    private final KeyedSequence<UUID> aggregates = new KeyedSequence<>();
    private final Spans spans;

    EventPublisher(Broker broker, @ConfigProperty(name = "quarkus.application.name") String service, Spans spans) {
        this.broker = broker;
        this.source = "/galley/" + service;
        this.spans = spans;
    }

    /** The trace is a {@link TraceParent}: that of whatever caused the event. */
    public Uni<Void> publish(Event event, Optional<String> trace) {
        return publish(WrittenEvent.of(event), trace);
    }

    public Uni<Void> publish(WrittenEvent event, Optional<String> trace) {
        return Uni.createFrom().deferred(() -> {
            Span span = spans.start("send", SpanKind.PRODUCER, trace);
            EventSpans.describe(span, "send", event.topic(), event.id(), event.type());
            Headers headers = EventRecords.headers(event, source);
            TraceParent.of(span).ifPresent(place -> headers.add(TraceParent.HEADER, EventRecords.bytes(place)));
            Uni<Void> sent = Spans.until(
                    span,
                    Uni.createFrom()
                            .completionStage(aggregates.append(
                                    event.key(),
                                    () -> broker.send(
                                                    event.topic(),
                                                    event.key().toString(),
                                                    headers,
                                                    EventRecords.bytes(event.json()))
                                            .subscribeAsCompletionStage())));
            return sent.emitOn(Contexts.caller());
        });
    }
}
