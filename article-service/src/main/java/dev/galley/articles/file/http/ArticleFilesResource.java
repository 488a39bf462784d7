package dev.galley.articles.file.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Created;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.http.ArticleParameters;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.application.UploadFile;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.idempotency.http.IdempotentRequests;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.upload.http.Upload;
import dev.galley.articles.upload.http.UploadReceiver;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/articles")
@Tag(name = "Files")
public class ArticleFilesResource {

    /** The parts of an upload, for OpenAPI. */
    public record FileForm(
            @Schema(required = true, format = "binary") String file,
            String watermarkText,
            String position,
            boolean watermark) {}

    private final UploadFile uploadFile;
    private final ReadFiles readFiles;
    private final UploadReceiver uploads;
    private final IdempotentRequests idempotency;
    private final Limits limits;
    private final CurrentCaller current;

    public ArticleFilesResource(
            UploadFile uploadFile,
            ReadFiles readFiles,
            UploadReceiver uploads,
            IdempotentRequests idempotency,
            Limits limits,
            CurrentCaller current) {
        this.uploadFile = uploadFile;
        this.readFiles = readFiles;
        this.uploads = uploads;
        this.idempotency = idempotency;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Path("{id}/files")
    @Operation(summary = "Add a file to a draft")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = FileForm.class)))
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = FileView.class)))
    public Uni<RestResponse<FileView>> upload(@BeanParam ArticleParameters target, @Context HttpServerRequest request) {
        Caller caller = current.get();

        Uni<Void> admitted = idempotency.hasKey()
                ? uploadFile.checkRepeatAllowed(caller, target.article())
                : uploadFile.checkAllowed(caller, target.article());
        return idempotency.whileUploading(() -> admitted.chain(() -> uploads.receive(
                request, limits.fileSize(), IncomingFile.FIELDS, upload -> attach(caller, target, upload))));
    }

    @GET
    @Public
    @Path("{id}/files")
    @Operation(summary = "List an article's files")
    public Uni<Listing<FileView>> list(@RestPath String id) {
        return readFiles
                .of(current.get(), ArticleId.parse(id))
                .map(all -> Listing.unpaged(all.stream().map(FileView::of).toList()));
    }

    private Uni<RestResponse<FileView>> attach(Caller caller, ArticleParameters target, Upload upload) {
        IncomingFile file = IncomingFile.of(upload, limits);
        Original original = file.original();
        Supplier<Uni<RestResponse<FileView>>> attach = () -> uploadFile
                .attach(caller, target.article(), target.precondition(), original, file.options())
                .map(attached -> Created.withLocation("/api/v1/files/" + original.fileId(), FileView.of(attached)));
        return uploadFile.storeAndThen(
                original, upload.path(), () -> idempotency.runOnce(upload.fingerprint(), attach));
    }
}
