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
        var linked = new Identities.LinkedAccount(stored.username(), NOW);
        assertThat(run(identities.lock(identity))).isEmpty();
        assertThat(run(identities.existsFor(linked.owner()))).isFalse();

        run(identities.put(identity, linked));

        assertThat(run(identities.find(identity))).contains(linked);
        assertThat(run(identities.lock(identity))).contains(linked);
        assertThat(run(identities.existsFor(linked.owner()))).isTrue();
        assertThat(run(identities.find(new OidcIdentity("https://other.example.org", identity.subject()))))
                .isEmpty();
    }

    @Test
    void puttingAnIdentityAgainMovesItsTimeAndNeverItsAccount() {
        OidcIdentity identity = newIdentity();
        Username owner = stored.username();

        run(identities.put(identity, new Identities.LinkedAccount(owner, NOW)));
        run(identities.put(identity, new Identities.LinkedAccount(stored.username(), LATER)));

        assertThat(run(identities.find(identity))).contains(new Identities.LinkedAccount(owner, LATER));
    }

    private static OidcIdentity newIdentity() {
        return new OidcIdentity("https://id.example.org", UUID.randomUUID().toString());
    }
}
