package dev.galley.articles.file.messaging;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.RecordMarkResult;
import dev.galley.articles.file.domain.Finding;
import dev.galley.articles.file.domain.MarkResult;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.events.EventData;
import dev.galley.events.FileFinding;
import dev.galley.events.MarkCompleted;
import dev.galley.events.MarkFailed;
import dev.galley.events.ObjectPart;
import dev.galley.messaging.EventConsumer;
import dev.galley.messaging.UnprocessableEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Listens on {@code galley.marks.v1}. */
@Singleton
public class MarkResultListener {

    private final EventConsumer consumer;
    private final RecordMarkResult recordMarkResult;

    public MarkResultListener(EventConsumer consumer, RecordMarkResult recordMarkResult) {
        this.consumer = consumer;
        this.recordMarkResult = recordMarkResult;
    }

    public static StoredBytes bytesUnder(String folder, String mediaType, List<ObjectPart> parts) {
        StoredBytes bytes = new StoredBytes(
                mediaType,
                parts.stream()
                        .map(part -> new StoredBytes.Part(part.key(), part.size()))
                        .toList());
        if (!bytes.liesUnder(folder)) {
            throw new UnprocessableEvent("The parts must be one or more objects under " + folder);
        }
        return bytes;
    }

    @Incoming("marks")
    Uni<Void> on(Message<byte[]> message) {
        return consumer.consume(message, event -> record(event.data()));
    }

    private Uni<Void> record(EventData data) {
        if (data instanceof MarkCompleted done) {
            StoredBytes bytes = bytesUnder(Original.marksFolder(done.id()), done.mediaType(), done.parts());
            List<Finding> findings = requireNonNullElse(done.findings(), List.<FileFinding>of()).stream()
                    .map(finding -> new Finding(finding.kind(), finding.detail()))
                    .toList();
            return recordMarkResult.record(
                    done.id(), new MarkResult(done.version(), new Marking.Ready(bytes, done.notes()), findings));
        }
        if (data instanceof MarkFailed failed) {
            Marking marking = new Marking.Failed(failed.reason(), Optional.ofNullable(failed.code()));
            return recordMarkResult.record(failed.id(), new MarkResult(failed.version(), marking, List.of()));
        }
        return Unis.done();
    }
}
