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
 * The two channels work side by side, so that uploads are marked during a large release. A request is acknowledged
 * only once its objects are stored and its answer is on Kafka.
 */
@Singleton
public class RequestListener {

    private final EventConsumer intake;
    private final EventPublisher publisher;
    private final MarkFile markFile;
    private final MakeCopies makeCopies;
    private final Stopwatch stopwatch;

    RequestListener(
            EventConsumer intake,
            EventPublisher publisher,
            MarkFile markFile,
            MakeCopies makeCopies,
            Stopwatch stopwatch) {
        this.intake = intake;
        this.publisher = publisher;
        this.markFile = markFile;
        this.makeCopies = makeCopies;
        this.stopwatch = stopwatch;
    }

    @Incoming("files")
    public Uni<Void> onFile(Message<byte[]> message) {
        return intake.consume(
                message,
                event -> event.data() instanceof MarkRequested request
                        ? answer(Stopwatch.Kind.MARK, request.id(), () -> List.of(markFile.answer(request)))
                        : Uni.createFrom().voidItem());
    }

    @Incoming("copy-orders")
    public Uni<Void> onOrder(Message<byte[]> message) {
        return intake.consume(
                message,
                event -> event.data() instanceof CopiesRequested request
                        ? answer(Stopwatch.Kind.COPIES, request.id(), () -> makeCopies.answer(request))
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> answer(Stopwatch.Kind kind, UUID file, UncheckedSupplier<List<Event>> job) {
        Optional<String> trace = TraceParent.current();
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> stopwatch.time(kind, file, trace, job)))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .onItem()
                .<Event>disjoint()
                .onItem()
                .transformToUniAndConcatenate(answer -> publisher.publish(answer, trace))
                .onItem()
                .ignoreAsUni();
    }
}
