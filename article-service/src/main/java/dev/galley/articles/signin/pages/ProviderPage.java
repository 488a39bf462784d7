package dev.galley.articles.signin.pages;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.PublicUrl;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.http.Public;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.WebPage;
import dev.galley.articles.signin.application.SingleSignOn;
import dev.galley.articles.signin.domain.Handshake;
import dev.galley.articles.signin.domain.LocalPath;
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
public class ProviderPage {

    public static final String CALLBACK = "/sign-in/oidc/callback";

    private static final Duration LONGEST_VISIT = Duration.ofMinutes(15);

    private final SingleSignOn signOn;
    private final Browsers browsers;
    private final SignInForm form;

    /** Holds the handshake's secret, a colon, and where to go afterwards. */
    private final Crumb visit;

    public ProviderPage(SingleSignOn signOn, Browsers browsers, SignInForm form, PublicUrl url) {
        this.signOn = signOn;
        this.browsers = browsers;
        this.form = form;
        this.visit = Crumb.named("oidc", url);
    }

    @GET
    @Public
    public Uni<Response> leave(@Context HttpServerRequest request, @RestQuery @Nullable String next) {
        Handshake handshake = Handshake.begin();
        LocalPath path = LocalPath.orHome(next);
        return signOn.begin(handshake)
                .map(entrance -> visit.set(
                        Screens.goTo(request, entrance.toString()),
                        handshake.secret().value() + ":" + path.encoded(),
                        LONGEST_VISIT))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> form.after(request, refusal, path, ""));
    }

    @GET
    @Public
    @Path("callback")
    public Uni<Response> comeBack(
            @Context HttpServerRequest request, @RestQuery @Nullable String state, @RestQuery @Nullable String code) {
        String[] kept = visit.in(request).orElse("").split(":", 2);
        Handshake handshake = new Handshake(new TokenSecret(kept[0]));
        if (kept.length < 2 || !handshake.state().equals(state)) {
            return Chains.just(form.after(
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
                .chain(begun -> browsers.admit(request, begun, Screens.goTo(request, next.value())))
                .onFailure(Refusal.class)
                .recoverWithItem(refusal -> form.after(request, refusal, next, ""))
                .map(visit::clear);
    }
}
