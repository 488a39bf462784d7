package dev.galley.articles.file.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.file.application.StaffCopyMaker;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.StoredBytes;
import dev.galley.articles.otherservices.client.ServiceClient;
import dev.galley.articles.otherservices.client.ServiceClients;
import dev.galley.events.CopiesCompleted;
import dev.galley.events.CopiesFailed;
import dev.galley.events.CopiesRequested;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Asks watermark-service for one copy and waits for it. Only a file's first reader waits for the part that all share. */
@Singleton
public class RemoteStaffCopyMaker implements StaffCopyMaker {
    private static final System.Logger LOG = System.getLogger(RemoteStaffCopyMaker.class.getName());

    /** After this long the reader gets the shared marked copy. */
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    record Request(String markedCopy, CopiesRequested order) {}

    private final ServiceClient service;
    private final ObjectMapper json;

    public RemoteStaffCopyMaker(ServiceClients services, ObjectMapper json) {
        this.service = services.watermark();
        this.json = json;
    }

    @Override
    public Uni<Marking> make(Order order) {
        return service.send(
                        () -> service.request("copies", TIMEOUT)
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofByteArray(
                                        json.writeValueAsBytes(requestFor(order)))),
                        (status, body) -> switch (status) {
                            case 200 -> ready(order, json.readValue(body, CopiesCompleted.class));
                            case 422 -> failed(json.readValue(body, CopiesFailed.class));
                            default -> throw service.unavailable(status);
                        })
                .onFailure()
                .invoke(failure -> LOG.log(
                        System.Logger.Level.WARNING,
                        "A user gets the shared copy of the file {0}: {1}",
                        order.copy().fileId(),
                        failure));
    }

    /** The id, which goes into the object's key, comes from the code: after a restore, a reader may have a new one. */
    private static Request requestFor(Order order) {
        StaffCopy copy = order.copy();
        String code = copy.code().printed();
        CopiesRequested.Order one = new CopiesRequested.Order(
                UUID.nameUUIDFromBytes(code.getBytes(UTF_8)),
                1,
                order.reader().username().value(),
                order.reader().email().value(),
                code);
        return new Request(
                order.shared().keys().get(0),
                new CopiesRequested(
                        copy.fileId(), 0, copy.articleId().value(), order.original(), order.mark(), List.of(one)));
    }

    private static Marking ready(Order order, CopiesCompleted answer) {
        StoredBytes bytes = new StoredBytes(
                answer.mediaType(),
                answer.copies().get(0).parts().stream()
                        .map(part -> new StoredBytes.Part(part.key(), part.size()))
                        .toList());
        if (!bytes.liesUnder(Original.marksFolder(order.copy().fileId()))) {
            throw new IllegalStateException("watermark-service named objects outside the file's folder");
        }
        return new Marking.Ready(bytes, List.of());
    }

    private static Marking failed(CopiesFailed answer) {
        return new Marking.Failed(answer.reason(), Optional.ofNullable(answer.code()));
    }
}
