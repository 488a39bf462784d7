package dev.galley.articles.file.messaging;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.messaging.Peer;
import dev.galley.articles.file.application.Pictures;
import dev.galley.articles.file.domain.Marking;
import io.smallrye.mutiny.Uni;
import java.net.http.HttpRequest;
import java.time.Duration;

/** Has watermark-service draw a picture. It keeps each beside its marked copy, so only the first request waits. */
public class RemotePictures implements Pictures {

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Peer service;

    public RemotePictures(Peer service) {
        this.service = service;
    }

    @Override
    public Uni<byte[]> of(Marking.Ready copy) {
        return service.send(
                () -> service.request("pictures", PATIENCE)
                        .header("Content-Type", "text/plain")
                        .POST(HttpRequest.BodyPublishers.ofString(copy.keys().get(0))),
                (status, body) -> switch (status) {
                    case 200 -> body;
                    case 422 -> throw Refusal.notFound("picture");
                    default -> throw service.unavailable(status);
                });
    }
}
