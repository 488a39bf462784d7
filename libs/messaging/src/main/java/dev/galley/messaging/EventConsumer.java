package dev.galley.messaging;

import dev.galley.events.Event;
import dev.galley.operations.GracefulShutdown;
import dev.galley.operations.VertxContexts;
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
public class EventConsumer {

    private final Vertx vertx;
    private final DeadLetterPublisher deadLetterPublisher;
    private final GracefulShutdown shutdown;
    private final Spans spans;

    EventConsumer(Vertx vertx, DeadLetterPublisher deadLetterPublisher, GracefulShutdown shutdown, Spans spans) {
        this.vertx = vertx;
        this.deadLetterPublisher = deadLetterPublisher;
        this.shutdown = shutdown;
        this.spans = spans;
    }

    /** The handler is called on an event loop, and must not block it. */
    public Uni<Void> consume(Message<byte[]> message, Function<Event, Uni<Void>> handler) {
        ConsumerRecord<String, byte[]> record = recordOf(message);
        Uni<Void> acknowledge = Uni.createFrom().completionStage(message::ack);
        Uni<Void> attempt =
                VertxContexts.runOnIsolatedContext(vertx.getOrCreateContext(), () -> handle(record, handler));
        // A service that stops finishes the running attempt, but does not wait for an outage to end.
        return EventRetryPolicy.withRetries(
                        shutdown.track(attempt.call(() -> acknowledge)), DeadLetterPublisher.positionOf(record))
                .onFailure()
                .recoverWithUni(
                        cause -> deadLetterPublisher.publish(record, cause).call(() -> acknowledge));
    }

    private Uni<Void> handle(ConsumerRecord<String, byte[]> record, Function<Event, Uni<Void>> handler) {
        return CloudEventRecords.read(record.headers(), record.value())
                .map(event -> {
                    Span span =
                            spans.start("process", SpanKind.CONSUMER, CloudEventRecords.traceParent(record.headers()));
                    EventSpans.describe(
                            span,
                            "process",
                            record.topic(),
                            event.id(),
                            event.type().cloudEventType());
                    TraceParent.makeCurrent(span);
                    return Spans.endAfter(span, Uni.createFrom().<Void>deferred(() -> handler.apply(event)));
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
