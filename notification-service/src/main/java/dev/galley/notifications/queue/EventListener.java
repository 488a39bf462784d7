package dev.galley.notifications.queue;

import dev.galley.events.Event;
import dev.galley.messaging.EventConsumer;
import dev.galley.operations.spans.TraceParent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** A method for each topic, so that a release's thousands of recipients never queue ahead of an article's event. */
@Singleton
public class EventListener {

    private final EventConsumer consumer;
    private final EnqueueDeliveries enqueueDeliveries;
    private final DeliveryWorkers workers;

    EventListener(EventConsumer consumer, EnqueueDeliveries enqueueDeliveries, DeliveryWorkers workers) {
        this.consumer = consumer;
        this.enqueueDeliveries = enqueueDeliveries;
        this.workers = workers;
    }

    @Incoming("articles")
    public Uni<Void> onArticle(Message<byte[]> message) {
        return consumer.consume(message, this::enqueue);
    }

    @Incoming("users")
    public Uni<Void> onUser(Message<byte[]> message) {
        return consumer.consume(message, this::enqueue);
    }

    @Incoming("files")
    public Uni<Void> onFile(Message<byte[]> message) {
        return consumer.consume(message, this::enqueue);
    }

    @Incoming("recipients")
    public Uni<Void> onRecipient(Message<byte[]> message) {
        return consumer.consume(message, this::enqueue);
    }

    private Uni<Void> enqueue(Event event) {
        Optional<String> traceParent = TraceParent.current();
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> enqueueDeliveries.forEvent(event, traceParent).forEach(workers::wake));
    }
}
