package dev.galley.articles.signin.pages;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.account.domain.Login;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.http.Problems;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.common.pages.Form;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.common.pages.Words;
import dev.galley.articles.signin.application.ResetPassword;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordPolicy;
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
    private final Browsers browsers;
    private final Screens screens;

    public PasswordLinkPage(ResetPassword reset, PasswordPolicy policy, Browsers browsers, Screens screens) {
        this.reset = reset;
        this.policy = policy;
        this.browsers = browsers;
        this.screens = screens;
    }

    @GET
    @Public
    public Uni<Response> forgotten(@Context HttpServerRequest request) {
        policy.requireEnabled();
        return Chains.just(screens.show(request, Templates.forgotten()));
    }

    @POST
    @Public
    public Uni<Response> ask(@Context HttpServerRequest request, Form form) {
        Future<Void> delay = requireNonNull(Vertx.currentContext()).owner().timer(EVEN_DELAY.toMillis());
        return reset.request(Login.typed(form.text("username")))
                .call(() -> Uni.createFrom().completionStage(delay.toCompletionStage()))
                .replaceWith(Screens.goTo(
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
        return Chains.done()
                .chain(() -> reset.finish(token, NewPasswords.in(form)))
                .chain(begun -> browsers.admit(request, begun, Screens.goTo(request, "/", "Your password is set.")))
                .onFailure(Refusal.class)
                .recoverWithUni(refusal ->
                        show(request, token, Problems.statusOf(refusal.kind()), Words.sentence(refusal.detail())));
    }

    private Uni<Response> show(HttpServerRequest request, String token, int status, String problem) {
        policy.requireEnabled();
        return Chains.done()
                .chain(() -> reset.holderOf(token))
                .map(holder -> screens.show(
                        request, status, Templates.choose(holder.username().value(), Password.SHORTEST, problem)))
                .onFailure(Refusal.class)
                .recoverWithItem(
                        ended -> screens.show(request, Problems.statusOf(ended.kind()), Templates.linkEnded()));
    }
}
