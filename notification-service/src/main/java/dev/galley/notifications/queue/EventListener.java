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

    private final EventConsumer intake;
    private final Inbox inbox;
    private final Dispatcher dispatcher;

    EventListener(EventConsumer intake, Inbox inbox, Dispatcher dispatcher) {
        this.intake = intake;
        this.inbox = inbox;
        this.dispatcher = dispatcher;
    }

    @Incoming("articles")
    public Uni<Void> onArticle(Message<byte[]> message) {
        return intake.consume(message, this::enqueue);
    }

    @Incoming("users")
    public Uni<Void> onUser(Message<byte[]> message) {
        return intake.consume(message, this::enqueue);
    }

    @Incoming("files")
    public Uni<Void> onFile(Message<byte[]> message) {
        return intake.consume(message, this::enqueue);
    }

    @Incoming("recipients")
    public Uni<Void> onRecipient(Message<byte[]> message) {
        return intake.consume(message, this::enqueue);
    }

    private Uni<Void> enqueue(Event event) {
        Optional<String> trace = TraceParent.current();
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> inbox.accept(event, trace).forEach(dispatcher::wake));
    }
}
