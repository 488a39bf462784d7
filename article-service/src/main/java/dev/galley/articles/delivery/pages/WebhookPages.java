package dev.galley.articles.delivery.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.delivery.application.ManageWebhooks;
import dev.galley.articles.delivery.domain.Webhook;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.paging.http.PagingParameters;
import dev.galley.articles.paging.pages.NextPageLink;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@WebPage
@Path(WebhookPages.PATH)
public class WebhookPages {

    static final String PATH = "/settings/webhooks";

    @CheckedTemplate(basePath = "delivery")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance webhooks(List<Webhook> webhooks, @Nullable String more, @Nullable String secret);

        static native TemplateInstance webhooks$webhooks(
                List<Webhook> webhooks, @Nullable String more, @Nullable String secret);
    }

    private final ManageWebhooks webhooks;
    private final PageResponses pages;
    private final CurrentCaller current;

    public WebhookPages(ManageWebhooks webhooks, PageResponses pages, CurrentCaller current) {
        this.webhooks = webhooks;
        this.pages = pages;
        this.current = current;
    }

    @GET
    public Uni<Response> list(@BeanParam PagingParameters paging, @Context HttpServerRequest request) {
        return show(request, paging.request(), null);
    }

    /** The secret is in this answer and nowhere else, so there is no redirect. */
    @POST
    public Uni<Response> add(Form form, @Context HttpServerRequest request) {
        List<String> types = Stream.of(form.text("types").split("[\\s,]+", -1))
                .filter(type -> !type.isEmpty())
                .toList();
        return webhooks.add(current.get(), form.text("url"), types, Optional.empty())
                .chain(added -> show(request, new PagingParameters(null, null).request(), added.secret()));
    }

    @POST
    @Path("{webhookId}/delete")
    public Uni<Response> delete(@RestPath String webhookId, @Context HttpServerRequest request) {
        return webhooks.delete(current.get(), Ids.parse("webhook", webhookId))
                .map(deleted -> PageResponses.redirect(request, PATH, "The webhook is deleted."));
    }

    private Uni<Response> show(HttpServerRequest request, PageRequest wanted, @Nullable String secret) {
        return webhooks.list(current.get(), wanted)
                .map(page -> pages.render(
                        request,
                        PageResponses.wantsFragment(request)
                                ? Templates.webhooks$webhooks(page.items(), NextPageLink.of(request, page), secret)
                                : Templates.webhooks(page.items(), NextPageLink.of(request, page), secret)));
    }
}
