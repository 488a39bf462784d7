package dev.galley.articles.file.http;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.application.DownloadFile;
import dev.galley.articles.file.application.MoveOrRemoveFile;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.input.domain.Text;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/files/{fileId}")
@Tag(name = "Files")
public class FileResource {

    /** The draft to move the file to. */
    public record FileMove(@Nullable String articleId) implements Body {}

    private final ReadFiles readFiles;
    private final MoveOrRemoveFile moveOrRemove;

    private final DownloadSender downloads;
    private final CurrentCaller caller;
    private final DownloadFile downloadFile;

    public FileResource(
            ReadFiles readFiles,
            MoveOrRemoveFile moveOrRemove,
            DownloadSender downloads,
            CurrentCaller caller,
            DownloadFile downloadFile) {

        this.readFiles = readFiles;
        this.moveOrRemove = moveOrRemove;

        this.downloads = downloads;
        this.caller = caller;
        this.downloadFile = downloadFile;
    }

    @GET
    @Public
    @Operation(summary = "Show a file and the state of its marking")
    public Uni<FileView> get(@RestPath String fileId) {
        return readFiles.get(caller.get(), id(fileId)).map(FileView::of);
    }

    @PATCH
    @Operation(summary = "Move a file to another draft")
    public Uni<FileView> move(@RestPath String fileId, FileMove request) {
        return moveOrRemove
                .move(caller.get(), id(fileId), ArticleId.parse(Text.required("articleId", request.articleId())))
                .map(FileView::of);
    }

    @DELETE
    @Operation(summary = "Remove a file from its draft, and delete it")
    public Uni<Void> remove(@RestPath String fileId) {
        return moveOrRemove.remove(caller.get(), id(fileId));
    }

    @GET
    @Public
    @Path("content")
    @Operation(
            summary = "Download the copy marked for the article's present state; before publication, the caller's own")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Uni<Void> content(@RestPath String fileId, @Context HttpServerRequest request) {
        return downloadFile.marked(caller.get(), id(fileId)).chain(download -> downloads.send(request, download));
    }

    @GET
    @Path("original")
    @Operation(summary = "Download the file as it was uploaded")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Uni<Void> original(@RestPath String fileId, @Context HttpServerRequest request) {
        return downloadFile.original(caller.get(), id(fileId)).chain(download -> downloads.send(request, download));
    }

    private static UUID id(String text) {
        return Ids.parse("file", text);
    }
}
