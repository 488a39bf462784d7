package dev.galley.articles.signin.pages;

import dev.galley.articles.account.domain.Login;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.signin.application.SignIn;
import dev.galley.articles.signin.domain.LocalPath;
import dev.galley.articles.signin.domain.Password;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@WebPage
@Path("/")
public class SignInPage {

    private final SignIn signIn;
    private final Browsers browsers;
    private final SignInForm page;
    private final CurrentCaller caller;

    public SignInPage(SignIn signIn, Browsers browsers, SignInForm page, CurrentCaller caller) {
        this.signIn = signIn;
        this.browsers = browsers;
        this.page = page;
        this.caller = caller;
    }

    @GET
    @Public
    @Path("sign-in")
    public Uni<Response> show(@Context HttpServerRequest request, @RestQuery @Nullable String next) {
        LocalPath path = LocalPath.orHome(next);
        return Chains.just(caller.get().isSignedIn() ? Screens.goTo(request, path.value()) : page.blank(request, path));
    }

    @POST
    @Public
    @Path("sign-in")
    public Uni<Response> signIn(@Context HttpServerRequest request, Form form) {
        LocalPath next = LocalPath.orHome(form.text("next"));
        Login login = Login.typed(form.text("username"));
        return signIn.with(login, Password.typed(form.text("password")), browsers.passOf(request))
                .map(begun -> begun.orElseThrow(
                        () -> new Refusal(Refusal.Kind.INVALID_FIELD, "The name or the password is wrong")))
                .chain(begun -> browsers.admit(request, begun, Screens.goTo(request, next.value())))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> page.after(request, refusal, next, login.key()));
    }

    @POST
    @Public
    @Path("sign-out")
    public Uni<Response> signOut(@Context HttpServerRequest request) {
        return browsers.dismiss(request, Screens.goTo(request, "/sign-in", "You are signed out."));
    }
}
