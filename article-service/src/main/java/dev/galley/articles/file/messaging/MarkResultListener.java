package dev.galley.articles.file.messaging;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.RecordMarkResult;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.events.EventData;
import dev.galley.events.MarkCompleted;
import dev.galley.events.MarkFailed;
import dev.galley.events.ObjectPart;
import dev.galley.messaging.EventConsumer;
import dev.galley.messaging.UnprocessableEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Listens on {@code galley.marks.v1}. */
@ApplicationScoped
public class MarkResultListener {

    private final EventConsumer consumer;
    private final RecordMarkResult recordMarkResult;

    public MarkResultListener(EventConsumer consumer, RecordMarkResult recordMarkResult) {
        this.consumer = consumer;
        this.recordMarkResult = recordMarkResult;
    }

    /** A marked copy lies in its file's own folder. Anything else could be an original, or another file's. */
    public static StoredBytes bytesUnder(String folder, String mediaType, List<ObjectPart> parts) {
        if (parts.isEmpty()
                || parts.stream()
                        .anyMatch(part ->
                                !part.key().startsWith(folder) || part.key().contains("..") || part.size() < 0)) {
            throw new UnprocessableEvent("The parts must be one or more objects under " + folder);
        }
        return new StoredBytes(
                mediaType,
                parts.stream()
                        .map(part -> new StoredBytes.Part(part.key(), part.size()))
                        .toList());
    }

    @Incoming("marks")
    Uni<Void> on(Message<byte[]> message) {
        return consumer.consume(message, event -> record(event.data()));
    }

    private Uni<Void> record(EventData data) {
        if (data instanceof MarkCompleted done) {
            StoredBytes bytes = bytesUnder(Original.marksFolder(done.id()), done.mediaType(), done.parts());
            return recordMarkResult.record(done.id(), done.version(), new Marking.Ready(bytes, done.notes()));
        }
        return data instanceof MarkFailed failed
                ? recordMarkResult.record(failed.id(), failed.version(), new Marking.Failed(failed.reason()))
                : Unis.done();
    }
}
