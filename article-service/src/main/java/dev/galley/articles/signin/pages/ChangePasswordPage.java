package dev.galley.articles.signin.pages;

import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.signin.application.ChangePassword;
import dev.galley.articles.signin.domain.Password;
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
    private final Browsers browsers;
    private final Screens screens;
    private final CurrentCaller caller;

    public ChangePasswordPage(ChangePassword change, Browsers browsers, Screens screens, CurrentCaller caller) {
        this.change = change;
        this.browsers = browsers;
        this.screens = screens;
        this.caller = caller;
    }

    @GET
    public Uni<Response> show(@Context HttpServerRequest request) {
        String username = caller.get().username().value();
        return change.isOpenTo(caller.get())
                .map(open -> screens.show(request, Templates.change(open, username, Password.SHORTEST)));
    }

    @POST
    public Uni<Response> change(@Context HttpServerRequest request, Form form) {
        Response done = Screens.goTo(
                request, "/settings/password", "Your password is changed, and your other browsers are signed out.");
        return change.from(caller.get(), Password.typed(form.text("current")), NewPasswords.in(form))
                .chain(begun -> browsers.admit(request, begun, done));
    }
}
