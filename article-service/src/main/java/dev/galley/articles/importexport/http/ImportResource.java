package dev.galley.articles.importexport.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.http.ArticleResponses;
import dev.galley.articles.article.http.ArticleView;
import dev.galley.articles.idempotency.http.IdempotentRequests;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.upload.http.Upload;
import dev.galley.articles.upload.http.UploadReceiver;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/articles")
@Tag(name = "Articles")
public class ImportResource {

    /** The parts of the request, for OpenAPI. */
    public record ImportForm(
            @Schema(required = true, format = "binary") String file) {}

    private final WriteDrafts drafts;
    private final ArticleResponses responses;
    private final UploadReceiver uploads;
    private final IdempotentRequests idempotency;
    private final Limits limits;
    private final CurrentCaller current;

    public ImportResource(
            WriteDrafts drafts,
            ArticleResponses responses,
            UploadReceiver uploads,
            IdempotentRequests idempotency,
            Limits limits,
            CurrentCaller current) {
        this.drafts = drafts;
        this.responses = responses;
        this.uploads = uploads;
        this.idempotency = idempotency;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Path("import")
    @Operation(summary = "Make a draft from a Markdown or text file")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = ImportForm.class)))
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ArticleView.class)))
    public Uni<RestResponse<ArticleView>> create(@Context HttpServerRequest request) {
        Caller caller = current.get();
        caller.require(Role.AUTHOR);
        return idempotency.whileUploading(
                () -> uploads.receive(request, limits.requestSize(), Set.of(), upload -> importOnce(caller, upload)));
    }

    private Uni<RestResponse<ArticleView>> importOnce(Caller caller, Upload upload) {
        return MarkdownFile.from(upload)
                .chain(file -> idempotency.runOnce(upload.fingerprint(), () -> createDraft(caller, file)));
    }

    private Uni<RestResponse<ArticleView>> createDraft(Caller caller, MarkdownFile file) {
        return drafts.create(caller, file.title(), Markdown.parse(file.content(), limits.contentSize()))
                .chain(versioned -> responses.created(caller, versioned));
    }
}
