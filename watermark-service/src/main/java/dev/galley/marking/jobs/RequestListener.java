package dev.galley.marking.jobs;

import dev.galley.events.CopiesRequested;
import dev.galley.events.Event;
import dev.galley.events.MarkRequested;
import dev.galley.messaging.EventConsumer;
import dev.galley.messaging.EventPublisher;
import dev.galley.operations.spans.TraceParent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.smallrye.mutiny.unchecked.UncheckedSupplier;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Consumes requests for marked copies and for personal copies. The two channels run in parallel, so that uploads are
 * marked during a large release. A request is acknowledged only once its objects are stored and its result is on Kafka.
 */
@Singleton
public class RequestListener {

    private final EventConsumer consumer;
    private final EventPublisher publisher;
    private final MarkFile markFile;
    private final MakeCopies makeCopies;
    private final JobMetrics metrics;

    RequestListener(
            EventConsumer consumer,
            EventPublisher publisher,
            MarkFile markFile,
            MakeCopies makeCopies,
            JobMetrics metrics) {
        this.consumer = consumer;
        this.publisher = publisher;
        this.markFile = markFile;
        this.makeCopies = makeCopies;
        this.metrics = metrics;
    }

    @Incoming("files")
    public Uni<Void> onFileEvent(Message<byte[]> message) {
        return consumer.consume(
                message,
                event -> event.data() instanceof MarkRequested request
                        ? runAndPublish(JobMetrics.Kind.MARK, request.id(), () -> List.of(markFile.handle(request)))
                        : Uni.createFrom().voidItem());
    }

    @Incoming("copy-orders")
    public Uni<Void> onCopyOrder(Message<byte[]> message) {
        return consumer.consume(
                message,
                event -> event.data() instanceof CopiesRequested request
                        ? runAndPublish(JobMetrics.Kind.COPIES, request.id(), () -> makeCopies.handle(request))
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> runAndPublish(JobMetrics.Kind kind, UUID file, UncheckedSupplier<List<Event>> job) {
        Optional<String> trace = TraceParent.current();
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> metrics.measure(kind, file, trace, job)))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .onItem()
                .<Event>disjoint()
                .onItem()
                .transformToUniAndConcatenate(result -> publisher.publish(result, trace))
                .onItem()
                .ignoreAsUni();
    }
}
