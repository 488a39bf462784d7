package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.article.application.ApplyTransition;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/articles")
@Tag(name = "Workflow")
public class TransitionResource {

    private final ApplyTransition transitions;
    private final ArticleResponses responses;
    private final CurrentCaller current;

    public TransitionResource(ApplyTransition transitions, ArticleResponses responses, CurrentCaller current) {
        this.transitions = transitions;
        this.responses = responses;
        this.current = current;
    }

    @POST
    @Path("{id}/submit")
    @Idempotent
    @Operation(summary = "Send a draft to review")
    public Uni<RestResponse<ArticleView>> submit(
            @BeanParam ArticleParameters target, @RequestBody(required = false) ArticleRequests.Commented request) {
        return apply(target, request.with(Action.SUBMIT));
    }

    @POST
    @Path("{id}/approve")
    @Idempotent
    @Operation(summary = "Approve an article that the caller had no hand in")
    public Uni<RestResponse<ArticleView>> approve(
            @BeanParam ArticleParameters target, @RequestBody(required = false) ArticleRequests.Commented request) {
        return apply(target, request.with(Action.APPROVE));
    }

    @POST
    @Path("{id}/request-changes")
    @Idempotent
    @Operation(summary = "Send an article back to draft, with a comment")
    public Uni<RestResponse<ArticleView>> requestChanges(
            @BeanParam ArticleParameters target, ArticleRequests.Commented request) {
        return apply(target, request.with(Action.REQUEST_CHANGES));
    }

    @POST
    @Path("{id}/withdraw")
    @Idempotent
    @Operation(summary = "Take an unpublished article back to draft")
    public Uni<RestResponse<ArticleView>> withdraw(
            @BeanParam ArticleParameters target, @RequestBody(required = false) ArticleRequests.Commented request) {
        return apply(target, request.with(Action.WITHDRAW));
    }

    @POST
    @Path("{id}/schedule")
    @Idempotent
    @Operation(summary = "Set or move an embargo, which never publishes at once")
    public Uni<RestResponse<ArticleView>> schedule(
            @BeanParam ArticleParameters target, ArticleRequests.Schedule request) {
        return apply(target, request.transition());
    }

    @POST
    @Path("{id}/publish")
    @Idempotent
    @Operation(summary = "Publish now, or set or move an embargo")
    public Uni<RestResponse<ArticleView>> publish(
            @BeanParam ArticleParameters target,
            @RequestBody(required = false) ArticleRequests.Publication request,
            @Context HttpServerRequest http) {
        if (!http.params().isEmpty()) {
            throw Refusal.invalid("publicationDate", "goes in the JSON body; this route takes no query");
        }
        return apply(target, request.transition());
    }

    @POST
    @Path("{id}/unpublish")
    @Idempotent
    @Operation(summary = "Take a published article back to draft")
    public Uni<RestResponse<ArticleView>> unpublish(
            @BeanParam ArticleParameters target, @RequestBody(required = false) ArticleRequests.Commented request) {
        return apply(target, request.with(Action.UNPUBLISH));
    }

    @POST
    @Path("{id}/retract")
    @Idempotent
    @Operation(summary = "Retract a published article in public, with the reason as comment")
    public Uni<RestResponse<ArticleView>> retract(
            @BeanParam ArticleParameters target, ArticleRequests.Commented request) {
        return apply(target, request.with(Action.RETRACT));
    }

    private Uni<RestResponse<ArticleView>> apply(ArticleParameters target, Transition transition) {
        Caller caller = current.get();
        return transitions
                .apply(caller, target.article(), target.precondition(), transition)
                .chain(versioned -> responses.ok(caller, versioned));
    }
}
