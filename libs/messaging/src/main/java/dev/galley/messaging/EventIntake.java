package dev.galley.messaging;

import dev.galley.events.Event;
import dev.galley.operations.Contexts;
import dev.galley.operations.Drain;
import dev.galley.operations.spans.Spans;
import dev.galley.operations.spans.TraceParent;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Takes a record from an incoming channel to its handler, and acknowledges it once it is handled or set aside. The
 * channel waits meanwhile, which keeps the order. A handler may see an event more than once.
 */
@Singleton
public class EventIntake {

    private final Vertx vertx;
    private final DeadLetters deadLetters;
    private final Drain drain;
    private final Spans spans;

    EventIntake(Vertx vertx, DeadLetters deadLetters, Drain drain, Spans spans) {
        this.vertx = vertx;
        this.deadLetters = deadLetters;
        this.drain = drain;
        this.spans = spans;
    }

    /** The handler is called on an event loop, and must not block it. */
    public Uni<Void> take(Message<byte[]> message, Function<Event, Uni<Void>> handler) {
        ConsumerRecord<String, byte[]> origin = recordOf(message);
        Uni<Void> acknowledge = Uni.createFrom().completionStage(message::ack);
        Uni<Void> attempt = Contexts.apart(vertx.getOrCreateContext(), () -> handle(origin, handler));
        // A service that stops finishes the attempt in hand, but does not wait for an outage to end.
        return Attempts.of(drain.protect(attempt.call(() -> acknowledge)), DeadLetters.placeOf(origin))
                .onFailure()
                .recoverWithUni(cause -> deadLetters.add(origin, cause).call(() -> acknowledge));
    }

    private Uni<Void> handle(ConsumerRecord<String, byte[]> origin, Function<Event, Uni<Void>> handler) {
        return EventRecords.read(origin.headers(), origin.value())
                .map(event -> {
                    Span span = spans.start("process", SpanKind.CONSUMER, EventRecords.trace(origin.headers()));
                    EventSpans.describe(
                            span,
                            "process",
                            origin.topic(),
                            event.id(),
                            event.type().cloudEventType());
                    TraceParent.enter(span);
                    return Spans.until(span, Uni.createFrom().<Void>deferred(() -> handler.apply(event)));
                })
                .orElseGet(Uni.createFrom()::voidItem);
    }

    @SuppressWarnings("unchecked") // The deserializers are set for all channels in microprofile-config.properties.
    private static ConsumerRecord<String, byte[]> recordOf(Message<byte[]> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }
}
