package dev.galley.articles.recipient.http;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.api.http.Problems;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.file.http.DownloadSender;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.recipient.application.FollowLink;
import dev.galley.articles.web.pages.PageResponses;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** All that a recipient ever sees of Galley. A refusal is a page too, since they come with a browser. */
@Path("/r/{token}")
@Tag(name = "Release")
public class LinkResource {

    @CheckedTemplate(basePath = "recipient")
    static final class Templates {

        private Templates() {}

        static native TemplateInstance link(LinkPage page);

        static native TemplateInstance linkRefused(String message, boolean temporary);
    }

    private final FollowLink links;
    private final DownloadSender downloads;
    private final PageResponses pages;

    public LinkResource(FollowLink links, DownloadSender downloads, PageResponses pages) {
        this.links = links;
        this.downloads = downloads;
        this.pages = pages;
    }

    @GET
    @Public
    @Operation(summary = "A recipient's page; opening it is no download")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.TEXT_HTML))
    public Uni<Response> page(@RestPath String token, @Context HttpServerRequest request) {
        return links.open(token)
                .map(contents -> html(request, 200, Templates.link(LinkPage.of(contents, token)))
                        .build());
    }

    @GET
    @Public
    @Path("files/{fileId}")
    @Operation(summary = "A recipient's own copy of a file")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Uni<Void> file(@RestPath String token, @RestPath String fileId, @Context HttpServerRequest request) {
        return links.download(token, Ids.parse("file", fileId)).chain(download -> downloads.send(request, download));
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal, HttpServerRequest request) {
        if (!requireNonNullElse(request.getHeader("Accept"), "").contains(MediaType.TEXT_HTML)) {
            return Problems.of(refusal);
        }
        boolean pending = refusal.kind() == Refusal.Kind.MARK_PENDING;
        String message = refusal.kind() == Refusal.Kind.MARK_FAILED ? "This file is not available" : refusal.detail();
        return html(request, Problems.statusOf(refusal.kind()), Templates.linkRefused(message, pending))
                .header("Retry-After", pending ? 1 : null)
                .build();
    }

    /** The address is the secret, so it is not passed on even to Galley's own style sheets. */
    private Response.ResponseBuilder html(HttpServerRequest request, int status, TemplateInstance page) {
        return Response.fromResponse(pages.render(request, status, page))
                .header("Referrer-Policy", null)
                .header("X-Robots-Tag", "noindex, nofollow");
    }
}
