package dev.galley.articles.trace.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.trace.application.TraceLeak;
import dev.galley.articles.trace.domain.Match;
import dev.galley.articles.upload.http.UploadReceiver;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/traces")
@Tag(name = "Release")
public class TraceResource {

    /** A code as it was read off a page. */
    public record TypedCode(@Nullable String code) implements Body {}

    /** A found file, for OpenAPI. */
    public record FoundFile(
            @Schema(required = true, format = "binary") String file) {}

    /** Whose copy it was. */
    @Schema(name = "Holder")
    public record MatchedRecipient(UUID id, String name, String email) {}

    /**
     * A copy that was issued.
     *
     * @param kind {@code recipient}, or {@code user} for a member of staff, who is given as the {@code recipient} too
     * @param method {@code file} or {@code code}
     */
    public record TraceMatch(
            MatchedRecipient recipient, UUID articleId, UUID fileId, String code, String kind, String method) {

        static TraceMatch of(Match match, String method) {
            return new TraceMatch(
                    new MatchedRecipient(
                            match.holderId(),
                            match.holder().name(),
                            match.holder().email().value()),
                    match.articleId().value(),
                    match.fileId(),
                    match.code().printed(),
                    Keywords.of(match.kind()),
                    method);
        }
    }

    /** The note says when a typed code cannot be right. */
    public record Trace(List<TraceMatch> matches, @Nullable String note) {

        static Trace of(List<Match> matches, String method) {
            return new Trace(
                    matches.stream().map(match -> TraceMatch.of(match, method)).toList(), null);
        }
    }

    private final TraceLeak trace;
    private final UploadReceiver uploads;
    private final Limits limits;
    private final CurrentCaller current;

    public TraceResource(TraceLeak trace, UploadReceiver uploads, Limits limits, CurrentCaller current) {
        this.trace = trace;
        this.uploads = uploads;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Operation(summary = "Name the recipient or user behind a found file or a typed code")
    @RequestBody(
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = TypedCode.class)),
                @Content(mediaType = MediaType.MULTIPART_FORM_DATA, schema = @Schema(implementation = FoundFile.class))
            })
    public Uni<Trace> byCode(TypedCode request) {
        current.get().require(Role.EDITOR);
        TraceCode code = TraceCode.parse(Text.required("code", request.code()));
        return code.hasValidCheckCharacter()
                ? trace.byCodes(current.get(), List.of(code)).map(matches -> Trace.of(matches, "code"))
                : Unis.just(new Trace(List.of(), "The code's check character does not fit: a character was misread"));
    }

    /** A copy is a little larger than its original, and a re-saved one may be much larger. */
    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(hidden = true)
    public Uni<Trace> byFile(@Context HttpServerRequest request) {
        Caller caller = current.get();
        caller.require(Role.EDITOR);
        return uploads.receive(request, limits.foundFileSize(), Set.of(), upload -> trace.byFile(caller, upload.path()))
                .map(matches -> Trace.of(matches, "file"));
    }
}
