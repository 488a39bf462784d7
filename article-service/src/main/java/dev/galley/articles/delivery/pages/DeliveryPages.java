package dev.galley.articles.delivery.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.domain.Ids;
import dev.galley.articles.common.http.Paging;
import dev.galley.articles.common.pages.Onward;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.common.pages.Words;
import dev.galley.articles.delivery.application.DeliveryLog;
import dev.galley.articles.delivery.application.ReviewDeadLetters;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.delivery.domain.Delivery;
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
                DeliveryLog.Filter filter, List<String> states, List<Delivery> deliveries, @Nullable String more);

        static native TemplateInstance deadLetters(List<DeadLetter> letters, @Nullable String more);
    }

    private final DeliveryLog log;
    private final ReviewDeadLetters letters;
    private final Screens screens;
    private final CurrentCaller current;

    public DeliveryPages(DeliveryLog log, ReviewDeadLetters letters, Screens screens, CurrentCaller current) {
        this.log = log;
        this.letters = letters;
        this.screens = screens;
        this.current = current;
    }

    @GET
    @Path("deliveries")
    public Uni<Response> deliveries(
            @RestQuery @DefaultValue("") String state,
            @RestQuery @DefaultValue("") String recipient,
            @BeanParam Paging paging,
            @Context HttpServerRequest request) {
        DeliveryLog.Filter filter = new DeliveryLog.Filter(state, null, recipient, null, null);
        return log.list(current.get(), filter, paging.request())
                .map(page -> screens.show(
                        request, Templates.deliveries(filter, STATES, page.items(), Onward.from(request, page))));
    }

    @POST
    @Path("deliveries/{deliveryId}/retry")
    public Uni<Response> retry(@RestPath String deliveryId, @Context HttpServerRequest request) {
        return log.retry(current.get(), Ids.parse("delivery", deliveryId))
                .map(delivery -> Screens.goTo(
                        request,
                        "/settings/deliveries?recipient=" + Words.inQuery(delivery.recipient()),
                        "The message is tried again."));
    }

    @GET
    @Path("dead-letters")
    public Uni<Response> deadLetters(@BeanParam Paging paging, @Context HttpServerRequest request) {
        return letters.list(current.get(), paging.request())
                .map(page -> screens.show(request, Templates.deadLetters(page.items(), Onward.from(request, page))));
    }

    @POST
    @Path("dead-letters/{letterId}/replay")
    public Uni<Response> replay(@RestPath String letterId, @Context HttpServerRequest request) {
        return letters.replay(current.get(), Ids.parse("dead letter", letterId))
                .map(letter -> Screens.goTo(request, "/settings/dead-letters", "The record is back on its topic."));
    }
}
