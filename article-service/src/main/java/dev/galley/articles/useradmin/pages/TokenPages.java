package dev.galley.articles.useradmin.pages;

import dev.galley.articles.account.application.ManageTokens;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Token;
import dev.galley.articles.account.http.CurrentCaller;
import dev.galley.articles.input.domain.Ids;
import dev.galley.articles.useradmin.http.UserRequests;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@WebPage
@Path(TokenPages.PATH)
public class TokenPages {

    static final String PATH = "/settings/tokens";

    @CheckedTemplate(basePath = "useradmin")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance tokens(List<Token> tokens, @Nullable String secret);

        static native TemplateInstance tokens$tokens(List<Token> tokens, @Nullable String secret);
    }

    private final ManageTokens tokens;
    private final PageResponses pages;
    private final CurrentCaller current;

    public TokenPages(ManageTokens tokens, PageResponses pages, CurrentCaller current) {
        this.tokens = tokens;
        this.pages = pages;
        this.current = current;
    }

    @GET
    public Uni<Response> list(@Context HttpServerRequest request) {
        return show(request, null);
    }

    /** The secret is in this answer and nowhere else, so there is no redirect. */
    @POST
    public Uni<Response> issue(Form form, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return tokens.issue(caller, caller.username(), new UserRequests.NewToken(form.text("name")).label())
                .chain(issued -> show(request, issued.secret().value()));
    }

    @POST
    @Path("{tokenId}/revoke")
    public Uni<Response> revoke(@RestPath String tokenId, @Context HttpServerRequest request) {
        Caller caller = current.get();
        return tokens.revoke(caller, caller.username(), Ids.parse("token", tokenId))
                .map(revoked -> PageResponses.redirect(request, PATH, "The token is revoked."));
    }

    private Uni<Response> show(HttpServerRequest request, @Nullable String secret) {
        Caller caller = current.get();
        return tokens.list(caller, caller.username())
                .map(own -> pages.render(
                        request,
                        PageResponses.wantsFragment(request)
                                ? Templates.tokens$tokens(own, secret)
                                : Templates.tokens(own, secret)));
    }
}
