package dev.galley.articles.recipient.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.recipient.application.ManageRecipients;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@WebPage
@Path("/recipients/{recipientId}/revoke")
public class RevocationPages {

    private final ManageRecipients manage;
    private final CurrentCaller current;

    public RevocationPages(ManageRecipients manage, CurrentCaller current) {
        this.manage = manage;
        this.current = current;
    }

    @POST
    public Uni<Response> revoke(@RestPath String recipientId, @Context HttpServerRequest request) {
        return manage.revoke(current.get(), Ids.parse("recipient", recipientId))
                .map(recipient -> PageResponses.redirect(
                        request,
                        ReleasePages.pathOf(recipient.articleId()),
                        "The link of " + recipient.addressee().email().value() + " is revoked."));
    }
}
