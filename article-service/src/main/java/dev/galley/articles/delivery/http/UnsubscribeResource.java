package dev.galley.articles.delivery.http;

import dev.galley.articles.api.http.Public;
import dev.galley.articles.delivery.application.ManagePreferences;
import dev.galley.articles.delivery.domain.Subscription;
import dev.galley.articles.web.pages.PageResponses;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** RFC 8058. Scanners fetch the links they come across, so a GET only asks. The token says all, and no body is read. */
@Path("/api/v1/unsubscribe/{unsubscribeToken}")
@Tag(name = "Delivery")
public class UnsubscribeResource {

    @CheckedTemplate(basePath = "delivery")
    static final class Templates {

        private Templates() {}

        static native TemplateInstance unsubscribe(String username, String kind, boolean done);
    }

    private final ManagePreferences preferences;
    private final PageResponses pages;

    public UnsubscribeResource(ManagePreferences preferences, PageResponses pages) {
        this.preferences = preferences;
        this.pages = pages;
    }

    @GET
    @Public
    @Operation(summary = "Ask whether to unsubscribe; this changes nothing")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.TEXT_HTML))
    public Uni<Response> showConfirmation(@RestPath String unsubscribeToken, @Context HttpServerRequest request) {
        return preferences.subscriptionOf(unsubscribeToken).map(subscription -> page(request, subscription, false));
    }

    @POST
    @Public
    @Operation(summary = "Unsubscribe in one click")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.TEXT_HTML))
    public Uni<Response> unsubscribe(@RestPath String unsubscribeToken, @Context HttpServerRequest request) {
        return preferences.unsubscribe(unsubscribeToken).map(subscription -> page(request, subscription, true));
    }

    private Response page(HttpServerRequest request, Subscription subscription, boolean done) {
        return pages.render(
                request,
                Templates.unsubscribe(
                        subscription.username(), subscription.kind().replace('-', ' '), done));
    }
}
