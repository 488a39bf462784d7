package dev.galley.articles.recipient.messaging;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.messaging.MarkResults;
import dev.galley.articles.recipient.application.RecordCopies;
import dev.galley.events.CopiesCompleted;
import dev.galley.events.CopiesFailed;
import dev.galley.events.EventData;
import dev.galley.messaging.EventConsumer;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Listens on {@code galley.copies.v1}. */
@ApplicationScoped
public class CopyResults {

    private final EventConsumer intake;
    private final RecordCopies recordCopies;

    public CopyResults(EventConsumer intake, RecordCopies recordCopies) {
        this.intake = intake;
        this.recordCopies = recordCopies;
    }

    @Incoming("copies")
    Uni<Void> on(Message<byte[]> message) {
        return intake.consume(message, event -> recordCopies.of(event.data().id(), resultsIn(event.data())));
    }

    private static List<RecordCopies.Result> resultsIn(EventData data) {
        if (data instanceof CopiesCompleted done) {
            String folder = Original.copiesFolder(done.id());
            return done.copies().stream()
                    .map(copy -> new RecordCopies.Result(
                            copy.recipientId(),
                            copy.edition(),
                            new Marking.Ready(
                                    MarkResults.bytesUnder(folder, done.mediaType(), copy.parts()),
                                    requireNonNullElse(copy.notes(), List.of()))))
                    .toList();
        }
        if (data instanceof CopiesFailed failed) {
            return failed.copies().stream()
                    .map(copy -> new RecordCopies.Result(
                            copy.recipientId(), copy.edition(), new Marking.Failed(failed.reason())))
                    .toList();
        }
        return List.of();
    }
}
