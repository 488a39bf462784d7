package dev.galley.articles.signin.wiring;

import dev.galley.articles.account.domain.Role;
import dev.galley.articles.api.domain.PublicUrl;
import dev.galley.articles.async.vertx.PeriodicJobs;
import dev.galley.articles.signin.application.DeleteExpiredSignIns;
import dev.galley.articles.signin.application.IdentityProvider;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.RateLimit;
import dev.galley.articles.signin.domain.Session;
import dev.galley.articles.signin.oidc.ClaimMapping;
import dev.galley.articles.signin.oidc.ClientRegistration;
import dev.galley.articles.signin.oidc.NoProvider;
import dev.galley.articles.signin.oidc.OpenIdProvider;
import dev.galley.articles.signin.pages.OidcSignInPage;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sets up passwords, sessions and single sign-on from their settings. */
final class SignInWiring {

    @Produces
    @Singleton
    Session.Timeouts sessionTimeouts(SignInSettings settings) {
        return new Session.Timeouts(settings.sessionIdle(), settings.sessionLifetime());
    }

    @Produces
    @Singleton
    PasswordPolicy passwordPolicy(SignInSettings settings) {
        return new PasswordPolicy(
                settings.passwords(),
                new RateLimit(settings.attempts(), settings.attemptPause()),
                settings.invitationLifetime(),
                settings.resetLifetime());
    }

    void deleteExpired(@Observes StartupEvent start, PeriodicJobs jobs, DeleteExpiredSignIns expired) {
        jobs.every(Duration.ofMinutes(5), "Deleting expired sessions", expired::run);
    }

    @Startup
    @Produces
    @Singleton
    IdentityProvider identityProvider(OidcSettings oidc, PublicUrl url, Clock clock) {
        if (oidc.issuer().isPresent()
                != (oidc.clientId().isPresent() || oidc.audience().isPresent())) {
            throw new IllegalArgumentException(
                    "galley.oidc.issuer goes together with galley.oidc.client-id, galley.oidc.audience or both");
        }
        if (oidc.issuer().isEmpty()) {
            return new NoProvider();
        }
        Optional<ClientRegistration> client = oidc.clientId()
                .map(id -> new ClientRegistration(
                        id, oidc.clientSecret(), url.of(OidcSignInPage.CALLBACK), oidc.scopes(), oidc.label()));
        Map<Role, List<String>> roles = Map.of(
                Role.AUTHOR,
                oidc.rolesAuthor(),
                Role.REVIEWER,
                oidc.rolesReviewer(),
                Role.EDITOR,
                oidc.rolesEditor(),
                Role.ADMIN,
                oidc.rolesAdmin());
        return new OpenIdProvider(
                oidc.issuer().get(),
                oidc.audience(),
                client,
                new ClaimMapping(oidc.userIdClaim(), oidc.usernameClaim(), oidc.rolesClaim(), roles),
                clock);
    }
}
