package dev.galley.messaging;

import dev.galley.events.Event;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import io.vertx.core.Context;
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

    EventIntake(Vertx vertx, DeadLetters deadLetters) {
        this.vertx = vertx;
        this.deadLetters = deadLetters;
    }

    /** The handler is called on an event loop, and must not block it. */
    public Uni<Void> take(Message<byte[]> message, Function<Event, Uni<Void>> handler) {
        ConsumerRecord<String, byte[]> origin = recordOf(message);
        Context loop = VertxContext.getRootContext(vertx.getOrCreateContext());
        Uni<Void> attempt = Uni.createFrom()
                .deferred(() -> EventRecords.read(origin.headers(), origin.value())
                        .map(handler)
                        .orElseGet(Uni.createFrom()::voidItem))
                .runSubscriptionOn(task -> fresh(loop).runOnContext(ready -> task.run()));
        return Attempts.of(attempt, DeadLetters.placeOf(origin))
                .onFailure()
                .recoverWithUni(cause -> deadLetters.add(origin, cause))
                .chain(() -> Uni.createFrom().completionStage(message::ack));
    }

    /** Hibernate Reactive keeps its session in the context, and a failed attempt's must not be used again. */
    private static Context fresh(Context loop) {
        Context context = VertxContext.createNewDuplicatedContext(loop);
        VertxContextSafetyToggle.setContextSafe(context, true);
        return context;
    }

    @SuppressWarnings("unchecked") // The deserializers are set for all channels in microprofile-config.properties.
    private static ConsumerRecord<String, byte[]> recordOf(Message<byte[]> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }
}
