package dev.galley.articles.published.http;

import dev.galley.articles.api.domain.PublicUrl;
import dev.galley.articles.api.http.EntityTags;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.published.application.Excerpts;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/feed.atom")
@Tag(name = "Articles")
public class FeedResource {

    private static final int ENTRIES = 50;

    private final Excerpts excerpts;
    private final PublicUrl url;

    public FeedResource(Excerpts excerpts, PublicUrl url) {
        this.excerpts = excerpts;
        this.url = url;
    }

    /** There is no Last-Modified: no date in the feed moves when an article is unpublished. */
    @GET
    @Public
    @Produces("application/atom+xml;charset=UTF-8")
    @Operation(summary = "The latest published articles, as an Atom feed")
    public Uni<RestResponse<String>> feed(@Context HttpServerRequest request) {
        return excerpts.latest(ENTRIES)
                .map(latest -> new AtomFeed(url).write(latest))
                .map(feed -> {
                    String tag = EntityTags.of(List.of(feed));
                    RestResponse.ResponseBuilder<String> answer = EntityTags.isCached(request, tag)
                            ? RestResponse.ResponseBuilder.create(RestResponse.Status.NOT_MODIFIED)
                            : RestResponse.ResponseBuilder.ok(feed);
                    return answer.header("ETag", tag)
                            .header("Cache-Control", "no-cache")
                            .build();
                });
    }
}
