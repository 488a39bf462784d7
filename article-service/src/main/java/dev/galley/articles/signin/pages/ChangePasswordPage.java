package dev.galley.articles.signin.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.signin.application.ChangePassword;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;

@WebPage
@Path("/settings/password")
public class ChangePasswordPage {

    private final ChangePassword change;
    private final SessionCookies cookies;
    private final PageResponses pages;
    private final CurrentCaller caller;

    public ChangePasswordPage(
            ChangePassword change, SessionCookies cookies, PageResponses pages, CurrentCaller caller) {
        this.change = change;
        this.cookies = cookies;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    public Uni<Response> show(@Context HttpServerRequest request) {
        String username = caller.get().username().value();
        String madeBy = caller.get().makers().joined();
        return change.isAvailableTo(caller.get())
                .map(open -> pages.render(request, Templates.change(open, username, madeBy, Password.MIN_LENGTH)));
    }

    @POST
    public Uni<Response> change(@Context HttpServerRequest request, Form form) {
        Response done = PageResponses.redirect(
                request, "/settings/password", "Your password is changed, and your other browsers are signed out.");
        return change.change(caller.get(), Password.entered(form.text("current")), NewPasswordFields.read(form))
                .chain(session -> cookies.signIn(request, session, done));
    }
}
