package dev.galley.articles.startup;

import dev.galley.articles.signin.domain.Allowance;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.Session;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Turns the settings for signing in into the plain values that the inner layers take. */
final class SignInWiring {

    @Produces
    @Singleton
    Session.Term sessionTerm(SignInSettings settings) {
        return new Session.Term(settings.sessionIdle(), settings.sessionLifetime());
    }

    @Produces
    @Singleton
    PasswordPolicy passwordPolicy(SignInSettings settings) {
        return new PasswordPolicy(
                settings.passwords(),
                new Allowance(settings.attempts(), settings.attemptPause()),
                settings.invitationLifetime(),
                settings.resetLifetime());
    }
}
