package dev.galley.articles.delivery.http;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.api.http.Created;
import dev.galley.articles.delivery.application.ManageWebhooks;
import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.idempotency.http.Idempotent;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.paging.http.Listing;
import dev.galley.articles.paging.http.PagingParameters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/webhooks")
@Tag(name = "Delivery")
public class WebhookResource {

    /** A type may end in {@code *}. */
    public record NewWebhook(@Nullable String url, @Nullable List<@Nullable String> types) implements Body {}

    private final ManageWebhooks webhooks;
    private final CurrentCaller caller;

    public WebhookResource(ManageWebhooks webhooks, CurrentCaller caller) {
        this.webhooks = webhooks;
        this.caller = caller;
    }

    @POST
    @Idempotent
    @Operation(summary = "Add a webhook, whose secret is shown this once")
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Webhook.class)))
    public Uni<RestResponse<Webhook>> create(NewWebhook request, @Context HttpServerRequest http) {
        caller.get().require(Role.ADMIN);
        List<String> types = Text.required("types", request.types()).stream()
                .map(type -> Objects.toString(type, ""))
                .toList();
        return webhooks.add(
                        caller.get(),
                        Text.required("url", request.url()),
                        types,
                        Optional.ofNullable(http.getHeader("Idempotency-Key")))
                .map(Created::withoutLocation);
    }

    @GET
    @Operation(summary = "List the webhooks, newest first")
    public Uni<Listing<Webhook>> list(@BeanParam PagingParameters paging) {
        return webhooks.list(caller.get(), paging.request()).map(Listing::of);
    }

    @DELETE
    @Path("{webhookId}")
    @Operation(summary = "Delete a webhook; what still waits for it is not sent")
    public Uni<Void> delete(@RestPath String webhookId) {
        return webhooks.delete(caller.get(), Ids.parse("webhook", webhookId));
    }
}
