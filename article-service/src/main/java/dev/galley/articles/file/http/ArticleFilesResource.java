package dev.galley.articles.file.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.http.ArticleTarget;
import dev.galley.articles.common.domain.Limits;
import dev.galley.articles.common.http.Created;
import dev.galley.articles.common.http.Listing;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.common.http.Upload;
import dev.galley.articles.common.http.Uploads;
import dev.galley.articles.file.application.ReadFiles;
import dev.galley.articles.file.application.UploadFile;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.idempotency.http.Repeats;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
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
    private final ReadFiles reading;
    private final Uploads uploads;
    private final Repeats repeats;
    private final Limits limits;
    private final CurrentCaller current;

    public ArticleFilesResource(
            UploadFile uploadFile,
            ReadFiles reading,
            Uploads uploads,
            Repeats repeats,
            Limits limits,
            CurrentCaller current) {
        this.uploadFile = uploadFile;
        this.reading = reading;
        this.uploads = uploads;
        this.repeats = repeats;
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
    public Uni<RestResponse<FileView>> upload(@BeanParam ArticleTarget target, @Context HttpServerRequest request) {
        Caller caller = current.get();

        Uni<Void> admitted = repeats.isKeyed()
                ? uploadFile.admitRepeat(caller, target.article())
                : uploadFile.admit(caller, target.article());
        return repeats.whileArriving(() -> admitted.chain(() -> uploads.receive(
                request, limits.fileSize(), IncomingFile.FIELDS, upload -> attach(caller, target, upload))));
    }

    @GET
    @Public
    @Path("{id}/files")
    @Operation(summary = "List an article's files")
    public Uni<Listing<FileView>> list(@RestPath String id) {
        return reading.of(current.get(), ArticleId.parse(id))
                .map(all -> Listing.whole(all.stream().map(FileView::of).toList()));
    }

    private Uni<RestResponse<FileView>> attach(Caller caller, ArticleTarget target, Upload upload) {
        IncomingFile file = IncomingFile.of(upload, limits);
        Original original = file.original();
        return uploadFile.staging(
                original,
                upload.path(),
                () -> repeats.once(
                        upload.fingerprint(),
                        () -> uploadFile
                                .attach(caller, target.article(), target.precondition(), original, file.choice())
                                .map(attached ->
                                        Created.at("/api/v1/files/" + original.fileId(), FileView.of(attached)))));
    }
}
