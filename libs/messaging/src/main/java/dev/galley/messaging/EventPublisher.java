package dev.galley.messaging;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;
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

    EventPublisher(Broker broker, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.broker = broker;
        this.source = "/galley/" + service;
    }

    public Uni<Void> publish(Event event) {
        return publish(event.id(), event.type(), event.time(), event.data().id(), EventJson.write(event.data()));
    }

    /** For data that {@link EventJson} wrote earlier. */
    public Uni<Void> publish(UUID id, EventType type, Instant time, UUID key, String json) {
        return Uni.createFrom().deferred(() -> {
            Context caller = Vertx.currentContext();
            Uni<Void> sent = Uni.createFrom()
                    .completionStage(aggregates.append(
                            key,
                            () -> broker.send(
                                            type.topic(),
                                            key.toString(),
                                            EventRecords.headers(id, type, time, key, source),
                                            EventRecords.bytes(json))
                                    .subscribeAsCompletionStage()));
            return caller == null ? sent : sent.emitOn(task -> caller.runOnContext(ready -> task.run()));
        });
    }
}
