package dev.galley.articles.file.client;

import dev.galley.articles.file.application.Thumbnails;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.otherservices.client.ServiceClient;
import dev.galley.articles.otherservices.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.http.HttpRequest;
import java.time.Duration;

/** Has watermark-service draw a thumbnail. It keeps each beside its marked copy, so only the first request waits. */
@Singleton
public class RemoteThumbnails implements Thumbnails {

    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final ServiceClient service;

    public RemoteThumbnails(ServiceClients services) {
        this.service = services.watermark();
    }

    @Override
    public Uni<byte[]> of(Marking.Ready copy) {
        return service.send(
                () -> service.request("pictures", TIMEOUT)
                        .header("Content-Type", "text/plain")
                        .POST(HttpRequest.BodyPublishers.ofString(copy.keys().get(0))),
                (status, body) -> switch (status) {
                    case 200 -> body;
                    case 422 -> throw Refusal.notFound("picture");
                    default -> throw service.unavailable(status);
                });
    }
}
