package dev.galley.articles.signin.pages;

import dev.galley.articles.account.domain.Login;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.application.SignIn;
import dev.galley.articles.signin.domain.LocalPath;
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
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@WebPage
@Path("/")
public class SignInPage {

    private final SignIn signIn;
    private final SessionCookies cookies;
    private final SignInForm page;
    private final CurrentCaller caller;

    public SignInPage(SignIn signIn, SessionCookies cookies, SignInForm page, CurrentCaller caller) {
        this.signIn = signIn;
        this.cookies = cookies;
        this.page = page;
        this.caller = caller;
    }

    @GET
    @Public
    @Path("sign-in")
    public Uni<Response> show(@Context HttpServerRequest request, @RestQuery @Nullable String next) {
        LocalPath path = LocalPath.orHome(next);
        return Unis.just(
                caller.get().isSignedIn() ? PageResponses.redirect(request, path.value()) : page.blank(request, path));
    }

    @POST
    @Public
    @Path("sign-in")
    public Uni<Response> signIn(@Context HttpServerRequest request, Form form) {
        LocalPath next = LocalPath.orHome(form.text("next"));
        Login login = Login.parse(form.text("username"));
        return signIn.withPassword(login, Password.entered(form.text("password")), cookies.deviceTokenOf(request))
                .map(newSession -> newSession.orElseThrow(
                        () -> new Refusal(Refusal.Kind.INVALID_FIELD, "The name or the password is wrong")))
                .chain(session -> cookies.signIn(request, session, PageResponses.redirect(request, next.value())))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> page.withProblem(request, refusal, next, login.key()));
    }

    @POST
    @Public
    @Path("sign-out")
    public Uni<Response> signOut(@Context HttpServerRequest request) {
        return cookies.signOut(request, PageResponses.redirect(request, "/sign-in", "You are signed out."));
    }
}
