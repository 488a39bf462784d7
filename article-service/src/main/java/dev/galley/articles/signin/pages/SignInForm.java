package dev.galley.articles.signin.pages;

import dev.galley.articles.api.http.Problems;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.signin.application.IdentityProvider;
import dev.galley.articles.signin.domain.LocalPath;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.web.pages.DisplayFormats;
import dev.galley.articles.web.pages.PageResponses;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/** The sign-in page, with whichever ways in are set up. */
@Singleton
public class SignInForm {

    private final PasswordPolicy policy;
    private final IdentityProvider provider;
    private final PageResponses pages;

    public SignInForm(PasswordPolicy policy, IdentityProvider provider, PageResponses pages) {
        this.policy = policy;
        this.provider = provider;
        this.pages = pages;
    }

    Response blank(HttpServerRequest request, LocalPath next) {
        return pages.render(request, page(next, "", ""));
    }

    /** A 401 would have to name an HTTP scheme of authentication, and pages have none. */
    Response withProblem(HttpServerRequest request, Refusal refusal, LocalPath next, String login) {
        int status = refusal.kind() == Refusal.Kind.UNAUTHENTICATED ? 403 : Problems.statusOf(refusal.kind());
        return pages.render(request, status, page(next, login, DisplayFormats.asSentence(refusal.detail())));
    }

    private TemplateInstance page(LocalPath next, String login, String problem) {
        return Templates.signIn(policy.enabled(), provider.label().orElse(""), next, login, problem);
    }
}
