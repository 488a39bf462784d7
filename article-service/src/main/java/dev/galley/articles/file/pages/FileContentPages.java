package dev.galley.articles.file.pages;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.EntityTags;
import dev.galley.articles.article.application.RecordReads;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.DownloadFile;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.application.Thumbnails;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.http.DownloadSender;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.web.pages.WebPage;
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
public class FileContentPages {

    private final ReadFiles readFiles;
    private final Thumbnails thumbnails;
    private final DownloadSender downloads;
    private final CurrentCaller current;
    private final DownloadFile downloadFile;
    private final RecordReads recordReads;

    public FileContentPages(
            ReadFiles readFiles,
            Thumbnails thumbnails,
            DownloadSender downloads,
            CurrentCaller current,
            DownloadFile downloadFile,
            RecordReads recordReads) {
        this.readFiles = readFiles;
        this.thumbnails = thumbnails;
        this.downloads = downloads;
        this.current = current;
        this.downloadFile = downloadFile;
        this.recordReads = recordReads;
    }

    @GET
    @Path("content")
    public Uni<Void> content(@RestPath String fileId, @Context HttpServerRequest request) {
        return downloadFile.marked(current.get(), id(fileId)).chain(download -> downloads.send(request, download));
    }

    @GET
    @Path("original")
    public Uni<Void> original(@RestPath String fileId, @Context HttpServerRequest request) {
        return downloadFile.original(current.get(), id(fileId)).chain(download -> downloads.send(request, download));
    }

    @GET
    @Path("picture")
    public Uni<Response> thumbnail(@RestPath String fileId, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return readFiles
                .get(caller, id(fileId))
                .call(attached -> recordReads.record(caller, attached.article()))
                .chain(attached -> {
                    if (!(attached.marking() instanceof Marking.Ready ready)) {
                        throw Refusal.notFound("marked copy");
                    }
                    String tag = EntityTags.of(ready.keys());
                    Uni<Response.ResponseBuilder> answer = EntityTags.isCached(request, tag)
                            ? Unis.just(Response.notModified())
                            : thumbnails.of(ready).map(png -> Response.ok(png, "image/png"));
                    return answer.map(found -> found.header("ETag", tag)
                            .header("Cache-Control", "private, no-cache")
                            .build());
                });
    }

    private static UUID id(String text) {
        return Ids.parse("file", text);
    }
}
