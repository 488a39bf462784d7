package dev.galley.articles.recipient.messaging;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.messaging.MarkResultListener;
import dev.galley.articles.recipient.application.RecordCopyResults;
import dev.galley.events.CopiesCompleted;
import dev.galley.events.CopiesFailed;
import dev.galley.events.EventData;
import dev.galley.messaging.EventConsumer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Listens on {@code galley.copies.v1}. */
@Singleton
public class CopyResultListener {

    private final EventConsumer consumer;
    private final RecordCopyResults recordCopyResults;

    public CopyResultListener(EventConsumer consumer, RecordCopyResults recordCopyResults) {
        this.consumer = consumer;
        this.recordCopyResults = recordCopyResults;
    }

    @Incoming("copies")
    Uni<Void> on(Message<byte[]> message) {
        return consumer.consume(
                message, event -> recordCopyResults.record(event.data().id(), resultsIn(event.data())));
    }

    private static List<RecordCopyResults.Result> resultsIn(EventData data) {
        if (data instanceof CopiesCompleted done) {
            String folder = Original.copiesFolder(done.id());
            return done.copies().stream()
                    .map(copy -> new RecordCopyResults.Result(
                            copy.recipientId(),
                            copy.edition(),
                            new Marking.Ready(
                                    MarkResultListener.bytesUnder(folder, done.mediaType(), copy.parts()),
                                    requireNonNullElse(copy.notes(), List.of()))))
                    .toList();
        }
        if (data instanceof CopiesFailed failed) {
            return failed.copies().stream()
                    .map(copy -> new RecordCopyResults.Result(
                            copy.recipientId(),
                            copy.edition(),
                            new Marking.Failed(failed.reason(), Optional.ofNullable(failed.code()))))
                    .toList();
        }
        return List.of();
    }
}
