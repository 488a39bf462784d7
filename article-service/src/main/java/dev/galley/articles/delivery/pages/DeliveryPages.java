package dev.galley.articles.delivery.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.delivery.application.ManageDeadLetters;
import dev.galley.articles.delivery.application.ManageDeliveries;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.delivery.domain.DeliveryFilter;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.paging.pages.NextPageLink;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@WebPage
@Path("/settings")
public class DeliveryPages {

    private static final List<String> STATES = List.of("waiting", "sent", "failed", "dropped");

    @CheckedTemplate(basePath = "delivery")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance deliveries(
                DeliveryFilter filter, List<String> states, List<Delivery> deliveries, @Nullable String more);

        static native TemplateInstance deadLetters(List<DeadLetter> letters, @Nullable String more);
    }

    private final ManageDeliveries deliveries;
    private final ManageDeadLetters letters;
    private final PageResponses pages;
    private final CurrentCaller current;

    public DeliveryPages(
            ManageDeliveries deliveries, ManageDeadLetters letters, PageResponses pages, CurrentCaller current) {
        this.deliveries = deliveries;
        this.letters = letters;
        this.pages = pages;
        this.current = current;
    }

    @GET
    @Path("deliveries")
    public Uni<Response> deliveries(
            @RestQuery @DefaultValue("") String state,
            @RestQuery @DefaultValue("") String recipient,
            @BeanParam PagingParameters paging,
            @Context HttpServerRequest request) {
        DeliveryFilter filter = new DeliveryFilter(state, null, recipient, null, null);
        return deliveries
                .list(current.get(), filter, paging.request())
                .map(page -> pages.render(
                        request, Templates.deliveries(filter, STATES, page.items(), NextPageLink.of(request, page))));
    }

    @POST
    @Path("deliveries/{deliveryId}/retry")
    public Uni<Response> retry(@RestPath String deliveryId, @Context HttpServerRequest request) {
        return deliveries
                .retry(current.get(), Ids.parse("delivery", deliveryId))
                .map(delivery -> PageResponses.redirect(
                        request,
                        "/settings/deliveries?recipient=" + DisplayFormats.urlEncoded(delivery.recipient()),
                        "The message is tried again."));
    }

    @GET
    @Path("dead-letters")
    public Uni<Response> deadLetters(@BeanParam PagingParameters paging, @Context HttpServerRequest request) {
        return letters.list(current.get(), paging.request())
                .map(page ->
                        pages.render(request, Templates.deadLetters(page.items(), NextPageLink.of(request, page))));
    }

    @POST
    @Path("dead-letters/{letterId}/replay")
    public Uni<Response> replay(@RestPath String letterId, @Context HttpServerRequest request) {
        return letters.replay(current.get(), Ids.parse("dead letter", letterId))
                .map(letter ->
                        PageResponses.redirect(request, "/settings/dead-letters", "The record is back on its topic."));
    }
}
