package dev.galley.articles.signin.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.signin.domain.PasswordLink;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class PasswordLinksContract {

    private final PasswordLinks links;
    private final StoredExamples stored;

    protected PasswordLinksContract(PasswordLinks links, StoredExamples stored) {
        this.links = links;
        this.stored = stored;
    }

    @Test
    void allOfAUsersLinksAreRemovedTogether() {
        Account ada = stored.account(AUTHOR);
        List<PasswordLink> adas = List.of(add(ada, LATER), add(ada, LATER));
        PasswordLink other = add(stored.account(AUTHOR), LATER);

        run(links.removeAllOf(ada.username()));

        assertThat(adas)
                .allSatisfy(link -> assertThat(run(links.find(link.id()))).isEmpty());
        assertThat(run(links.find(other.id()))).contains(other);
    }

    @Test
    void aLinkExpiresAtItsTime() {
        Account ada = stored.account(AUTHOR);
        PasswordLink expired = add(ada, NOW);
        PasswordLink valid = add(ada, NOW.plusMillis(1));

        run(links.removeExpired(NOW));

        assertThat(run(links.find(expired.id()))).isEmpty();
        assertThat(run(links.find(valid.id()))).contains(valid);
    }

    private PasswordLink add(Account account, Instant expiresAt) {
        PasswordLink link = PasswordLink.to(account, expiresAt);
        run(links.add(link));
        return link;
    }
}
