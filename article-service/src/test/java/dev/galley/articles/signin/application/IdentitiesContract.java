package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.signin.domain.OidcIdentity;
import java.util.UUID;
import org.junit.jupiter.api.Test;

public abstract class IdentitiesContract {

    private final Identities identities;
    private final StoredExamples stored;

    protected IdentitiesContract(Identities identities, StoredExamples stored) {
        this.identities = identities;
        this.stored = stored;
    }

    @Test
    void anIdentityIsKnownByItsIssuerAndSubjectTogether() {
        OidcIdentity identity = newIdentity();
        var linked = new Identities.LinkedAccount(stored.username(), identity.subject(), NOW);
        assertThat(run(identities.lock(identity))).isEmpty();
        assertThat(run(identities.existsFor(linked.owner()))).isFalse();

        run(identities.put(identity, linked.owner(), NOW));

        assertThat(run(identities.find(identity))).contains(linked);
        assertThat(run(identities.lock(identity))).contains(linked);
        assertThat(run(identities.existsFor(linked.owner()))).isTrue();
        assertThat(run(identities.find(new OidcIdentity("https://other.example.org", identity.subject()))))
                .isEmpty();
    }

    @Test
    void anAccountThatGainsAUserIdIsFoundByItAndByItsSubjectButNotForSomeoneWhoInheritsTheSubject() {
        OidcIdentity identity = newIdentity();
        Username owner = stored.username();

        String userId = UUID.randomUUID().toString();
        run(identities.put(identity, owner, NOW));
        run(identities.put(new OidcIdentity(identity.issuer(), identity.subject(), userId), owner, NOW));
        run(identities.put(identity, owner, LATER));

        var linked = new Identities.LinkedAccount(owner, userId, LATER);
        assertThat(run(identities.find(identity))).containsExactly(linked);
        assertThat(run(identities.find(new OidcIdentity(identity.issuer(), "another subject", userId))))
                .containsExactly(linked);
        assertThat(run(identities.find(new OidcIdentity(identity.issuer(), identity.subject(), "someone else"))))
                .isEmpty();
    }

    @Test
    void ofAPersonsTwoAccountsThatOfTheSubjectComesFirst() {
        OidcIdentity inBrowser = newIdentity();
        OidcIdentity inProgram = newIdentity();
        Username first = stored.username();
        Username second = stored.username();
        OidcIdentity withUserId = new OidcIdentity(inProgram.issuer(), inProgram.subject(), inBrowser.subject());
        run(identities.put(inBrowser, first, NOW));
        run(identities.put(inProgram, second, NOW));
        assertThat(run(identities.find(withUserId)))
                .map(Identities.LinkedAccount::owner)
                .containsExactly(second, first);

        run(identities.put(withUserId, second, NOW));

        assertThat(run(identities.find(inBrowser)))
                .map(Identities.LinkedAccount::owner)
                .containsExactly(first, second);
    }

    private static OidcIdentity newIdentity() {
        return new OidcIdentity("https://id.example.org", UUID.randomUUID().toString());
    }
}
