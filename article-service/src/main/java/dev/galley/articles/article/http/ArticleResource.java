package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.article.application.ReadArticles;
import dev.galley.articles.article.application.ReaderCounter;
import dev.galley.articles.article.application.WriteDrafts;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.SearchQuery;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.paging.http.PagingParameters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/articles")
@Tag(name = "Articles")
public class ArticleResource {

    private final WriteDrafts drafts;
    private final ReadArticles readArticles;
    private final ArticleResponses responses;
    private final ReaderCounter readerCounter;
    private final Limits limits;
    private final CurrentCaller current;

    public ArticleResource(
            WriteDrafts drafts,
            ReadArticles readArticles,
            ArticleResponses responses,
            ReaderCounter readerCounter,
            Limits limits,
            CurrentCaller current) {
        this.drafts = drafts;
        this.readArticles = readArticles;
        this.responses = responses;
        this.readerCounter = readerCounter;
        this.limits = limits;
        this.current = current;
    }

    @POST
    @Idempotent
    @Operation(summary = "Begin a draft")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = ArticleView.class)))
    public Uni<RestResponse<ArticleView>> create(ArticleRequests.DraftText request) {
        Caller caller = current.get();
        return drafts.create(
                        caller,
                        new Title(Text.required("title", request.title())),
                        request.newContent(limits).orElse(new Markdown("")))
                .chain(versioned -> responses.created(caller, versioned));
    }

    @GET
    @Public
    @Operation(summary = "List or search the articles that the caller may see, newest first")
    public Uni<Listing<ArticleView>> list(
            @RestQuery @Nullable String status,
            @RestQuery @Nullable String author,
            @RestQuery @Nullable String q,
            @BeanParam PagingParameters paging) {
        ArticleFilter filter = new ArticleFilter(
                current.get(),
                Fields.optional(status).map(text -> Keywords.parse(Status.class, "status", text)),
                Fields.optional(author).map(text -> Username.parse("author", text)),
                Fields.optional(q).map(text -> new SearchQuery(text).words()));
        return readArticles.list(filter, paging.request()).chain(page -> responses.listing(filter.viewer(), page));
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(summary = "Show an article")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ArticleView.class)))
    public Uni<RestResponse<Object>> get(@RestPath String id, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return readArticles.get(caller, ArticleId.parse(id)).chain(versioned -> {
            ReaderIdentity.of(caller, request).ifPresent(reader -> readerCounter.count(versioned.article(), reader));
            return responses.show(caller, versioned, request);
        });
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Change a draft's title or content")
    public Uni<RestResponse<ArticleView>> edit(@BeanParam ArticleParameters target, ArticleRequests.DraftText request) {
        Caller caller = current.get();
        return drafts.edit(
                        caller, target.article(), target.precondition(), request.newTitle(), request.newContent(limits))
                .chain(versioned -> responses.ok(caller, versioned));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete a draft and its files")
    public Uni<Void> delete(@BeanParam ArticleParameters target) {
        return drafts.delete(current.get(), target.article(), target.precondition());
    }
}
