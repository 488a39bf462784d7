package dev.galley.articles.signin.pages;

import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.common.http.Problems;
import dev.galley.articles.common.pages.Screens;
import dev.galley.articles.common.pages.Words;
import dev.galley.articles.signin.application.IdentityProvider;
import dev.galley.articles.signin.domain.LocalPath;
import dev.galley.articles.signin.domain.PasswordPolicy;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/** The sign-in page, with whichever ways in are set up. */
@Singleton
public class SignInForm {

    private final PasswordPolicy policy;
    private final IdentityProvider provider;
    private final Screens screens;

    public SignInForm(PasswordPolicy policy, IdentityProvider provider, Screens screens) {
        this.policy = policy;
        this.provider = provider;
        this.screens = screens;
    }

    Response blank(HttpServerRequest request, LocalPath next) {
        return screens.show(request, page(next, "", ""));
    }

    /** A 401 would have to name an HTTP scheme of authentication, and pages have none. */
    Response after(HttpServerRequest request, Refusal refusal, LocalPath next, String login) {
        int status = refusal.kind() == Refusal.Kind.UNAUTHENTICATED ? 403 : Problems.statusOf(refusal.kind());
        return screens.show(request, status, page(next, login, Words.sentence(refusal.detail())));
    }

    private TemplateInstance page(LocalPath next, String login, String problem) {
        return Templates.signIn(policy.enabled(), provider.label().orElse(""), next, login, problem);
    }
}
