package dev.galley.articles.recipient.pages;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.recipient.application.EraseRecipients;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;

@WebPage
@Path("/settings/erasure")
public class ErasurePages {

    @CheckedTemplate(basePath = "recipient")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance erasure();
    }

    private final EraseRecipients erase;
    private final PageResponses pages;
    private final CurrentCaller current;

    public ErasurePages(EraseRecipients erase, PageResponses pages, CurrentCaller current) {
        this.erase = erase;
        this.pages = pages;
        this.current = current;
    }

    @GET
    public Uni<Response> form(@Context HttpServerRequest request) {
        current.get().require(Role.ADMIN);
        return Unis.just(pages.render(request, Templates.erasure()));
    }

    @POST
    public Uni<Response> erase(Form form, @Context HttpServerRequest request) {
        return erase.byAddress(
                        current.get(),
                        Addressee.parse("", "", form.text("email")).email())
                .map(count -> PageResponses.redirect(
                        request,
                        "/settings/erasure",
                        count == 0
                                ? "No recipient has this address, so nothing was erased."
                                : "Galley erased " + DisplayFormats.withNoun(count, "recipient")
                                        + " with this address."));
    }
}
