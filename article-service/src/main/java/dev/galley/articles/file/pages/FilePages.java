package dev.galley.articles.file.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Ids;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.http.EntityTags;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.file.application.Pictures;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.http.Downloads;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** A file's bytes, for a browser that has a session and no token. */
@WebPage
@Path("/files/{fileId}")
public class FilePages {

    private final ReadFiles reading;
    private final Pictures pictures;
    private final Downloads downloads;
    private final CurrentCaller current;

    public FilePages(ReadFiles reading, Pictures pictures, Downloads downloads, CurrentCaller current) {
        this.reading = reading;
        this.pictures = pictures;
        this.downloads = downloads;
        this.current = current;
    }

    @GET
    @Path("content")
    public Uni<Void> content(@RestPath String fileId, @Context HttpServerRequest request) {
        return reading.marked(current.get(), id(fileId)).chain(download -> downloads.send(request, download));
    }

    @GET
    @Path("original")
    public Uni<Void> original(@RestPath String fileId, @Context HttpServerRequest request) {
        return reading.original(current.get(), id(fileId)).chain(download -> downloads.send(request, download));
    }

    @GET
    @Path("picture")
    public Uni<Response> picture(@RestPath String fileId, @Context HttpServerRequest request) {
        return reading.get(current.get(), id(fileId)).chain(attached -> {
            if (!(attached.marking() instanceof Marking.Ready ready)) {
                throw Refusal.notFound("marked copy");
            }
            String tag = EntityTags.of(ready.keys());
            Uni<Response.ResponseBuilder> answer = EntityTags.isCached(request, tag)
                    ? Chains.just(Response.notModified())
                    : pictures.of(ready).map(png -> Response.ok(png, "image/png"));
            return answer.map(found -> found.header("ETag", tag)
                    .header("Cache-Control", "private, no-cache")
                    .build());
        });
    }

    private static UUID id(String text) {
        return Ids.parse("file", text);
    }
}
