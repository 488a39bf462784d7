package dev.galley.marking.jobs;

import dev.galley.events.CopiesRequested;
import dev.galley.events.Event;
import dev.galley.events.MarkRequested;
import dev.galley.messaging.EventIntake;
import dev.galley.messaging.EventPublisher;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.smallrye.mutiny.unchecked.UncheckedSupplier;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * The two channels work side by side, so that uploads are marked during a large release. A request is acknowledged
 * only once its objects are stored and its answer is on Kafka.
 */
@Singleton
public class RequestListener {

    private final EventIntake intake;
    private final EventPublisher publisher;
    private final MarkFile markFile;
    private final MakeCopies makeCopies;

    RequestListener(EventIntake intake, EventPublisher publisher, MarkFile markFile, MakeCopies makeCopies) {
        this.intake = intake;
        this.publisher = publisher;
        this.markFile = markFile;
        this.makeCopies = makeCopies;
    }

    @Incoming("files")
    public Uni<Void> onFile(Message<byte[]> message) {
        return intake.take(
                message,
                event -> event.data() instanceof MarkRequested request
                        ? answer(() -> List.of(markFile.answer(request)))
                        : Uni.createFrom().voidItem());
    }

    @Incoming("copy-orders")
    public Uni<Void> onOrder(Message<byte[]> message) {
        return intake.take(
                message,
                event -> event.data() instanceof CopiesRequested request
                        ? answer(() -> makeCopies.answer(request))
                        : Uni.createFrom().voidItem());
    }

    private Uni<Void> answer(UncheckedSupplier<List<Event>> job) {
        return Uni.createFrom()
                .item(Unchecked.supplier(job))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .onItem()
                .<Event>disjoint()
                .onItem()
                .transformToUniAndConcatenate(publisher::publish)
                .onItem()
                .ignoreAsUni();
    }
}
