package dev.galley.articles.signin.pages;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.account.domain.Login;
import dev.galley.articles.api.http.Problems;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.application.ResetPassword;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.Form;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.jboss.resteasy.reactive.RestPath;

/** Asking for a link by mail, and following one. */
@WebPage
@Path("/password")
public class PasswordLinkPage {

    /** Longer than it takes to record a link, so that the answer's time does not tell whether there was an account. */
    private static final Duration EVEN_DELAY = Duration.ofMillis(400);

    private final ResetPassword reset;
    private final PasswordPolicy policy;
    private final SessionCookies cookies;
    private final PageResponses pages;

    public PasswordLinkPage(ResetPassword reset, PasswordPolicy policy, SessionCookies cookies, PageResponses pages) {
        this.reset = reset;
        this.policy = policy;
        this.cookies = cookies;
        this.pages = pages;
    }

    @GET
    @Public
    public Uni<Response> forgotten(@Context HttpServerRequest request) {
        policy.requireEnabled();
        return Unis.just(pages.render(request, Templates.forgotten()));
    }

    @POST
    @Public
    public Uni<Response> requestReset(@Context HttpServerRequest request, Form form) {
        Future<Void> delay = requireNonNull(Vertx.currentContext()).owner().timer(EVEN_DELAY.toMillis());
        return reset.request(Login.parse(form.text("username")))
                .call(() -> Uni.createFrom().completionStage(delay.toCompletionStage()))
                .replaceWith(PageResponses.redirect(
                        request, "/sign-in", "If there is such an account, a link is on its way to its mail address."));
    }

    @GET
    @Public
    @Path("{token}")
    public Uni<Response> follow(@Context HttpServerRequest request, @RestPath String token) {
        return show(request, token, 200, "");
    }

    @POST
    @Public
    @Path("{token}")
    public Uni<Response> choose(@Context HttpServerRequest request, @RestPath String token, Form form) {
        return Unis.done()
                .chain(() -> reset.finish(token, NewPasswordFields.read(form)))
                .chain(session ->
                        cookies.signIn(request, session, PageResponses.redirect(request, "/", "Your password is set.")))
                .onFailure(Refusal.class)
                .recoverWithUni(refusal -> show(
                        request,
                        token,
                        Problems.statusOf(refusal.kind()),
                        DisplayFormats.asSentence(refusal.detail())));
    }

    private Uni<Response> show(HttpServerRequest request, String token, int status, String problem) {
        policy.requireEnabled();
        return Unis.done()
                .chain(() -> reset.ownerOf(token))
                .map(holder -> pages.render(
                        request, status, Templates.choose(holder.username().value(), Password.MIN_LENGTH, problem)))
                .onFailure(Refusal.class)
                .recoverWithItem(
                        ended -> pages.render(request, Problems.statusOf(ended.kind()), Templates.linkEnded()));
    }
}
