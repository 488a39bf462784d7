package dev.galley.articles.signin.pages;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.api.domain.PublicUrl;
import dev.galley.articles.api.http.Public;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.application.SingleSignOn;
import dev.galley.articles.signin.domain.LocalPath;
import dev.galley.articles.signin.domain.OidcHandshake;
import dev.galley.articles.web.pages.PageResponses;
import dev.galley.articles.web.pages.WebPage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Sends a browser to the OpenID provider, and takes it back. */
@WebPage
@Path("/sign-in/oidc")
public class OidcSignInPage {

    public static final String CALLBACK = "/sign-in/oidc/callback";

    private static final Duration HANDSHAKE_LIFETIME = Duration.ofMinutes(15);

    private final SingleSignOn signOn;
    private final SessionCookies cookies;
    private final SignInForm form;

    /** Holds the handshake's secret, a colon, and where to go afterwards. */
    private final Cookie handshakeCookie;

    public OidcSignInPage(SingleSignOn signOn, SessionCookies cookies, SignInForm form, PublicUrl url) {
        this.signOn = signOn;
        this.cookies = cookies;
        this.form = form;
        this.handshakeCookie = Cookie.named("oidc", url);
    }

    @GET
    @Public
    public Uni<Response> begin(@Context HttpServerRequest request, @RestQuery @Nullable String next) {
        OidcHandshake handshake = OidcHandshake.begin();
        LocalPath path = LocalPath.orHome(next);
        return signOn.begin(handshake)
                .map(url -> handshakeCookie.set(
                        PageResponses.redirect(request, url.toString()),
                        handshake.secret().value() + ":" + path.encoded(),
                        HANDSHAKE_LIFETIME))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> form.withProblem(request, refusal, path, ""));
    }

    @GET
    @Public
    @Path("callback")
    public Uni<Response> callback(
            @Context HttpServerRequest request, @RestQuery @Nullable String state, @RestQuery @Nullable String code) {
        String[] kept = handshakeCookie.read(request).orElse("").split(":", 2);
        OidcHandshake handshake = new OidcHandshake(new TokenSecret(kept[0]));
        if (kept.length < 2 || !handshake.state().equals(state)) {
            return Unis.just(form.withProblem(
                    request,
                    Refusal.forbidden("This sign-in took too long, or began somewhere else. Try again"),
                    LocalPath.HOME,
                    ""));
        }
        LocalPath next = LocalPath.decode(kept[1]);
        return Uni.createFrom()
                .item(code)
                .onItem()
                .ifNull()
                .failWith(Refusal.forbidden("The provider did not sign you in"))
                .chain(given -> signOn.finish(given, handshake))
                .chain(session -> cookies.signIn(request, session, PageResponses.redirect(request, next.value())))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> form.withProblem(request, refusal, next, ""))
                .map(handshakeCookie::clear);
    }
}
