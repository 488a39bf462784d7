package dev.galley.articles.signin.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.MAKERS;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.TokenSecret;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.signin.domain.Session;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class SessionsContract {

    private final Sessions sessions;
    private final StoredExamples stored;

    protected SessionsContract(Sessions sessions, StoredExamples stored) {
        this.sessions = sessions;
        this.stored = stored;
    }

    @Test
    void aUseChangesOnlyWhenTheSessionWasLastSeen() {
        Session session = add(stored.username(), NOW, NOW);

        run(sessions.recordUse(session.hash(), LATER));

        assertThat(run(sessions.find(session.hash())))
                .contains(new Session(session.hash(), session.owner(), NOW, LATER, MAKERS));
    }

    @Test
    void oneSessionOrAllOfAUsersCanBeRemoved() {
        Username ada = stored.username();
        List<Session> all = List.of(add(ada, NOW, NOW), add(ada, NOW, NOW), add(stored.username(), NOW, NOW));

        run(sessions.remove(all.get(0).hash()));
        run(sessions.recordUse(all.get(0).hash(), LATER));
        assertThat(all).map(this::exists).containsExactly(false, true, true);

        run(sessions.removeAllOf(ada));
        assertThat(all).map(this::exists).containsExactly(false, false, true);
    }

    @Test
    void aSessionExpiresWhenItIsIdleOrOld() {
        Username ada = stored.username();
        Session idle = add(ada, NOW.minusSeconds(10), NOW.minusSeconds(10));
        Session old = add(ada, NOW.minusSeconds(100), NOW);
        Session valid = add(ada, NOW.minusSeconds(99), NOW.minusSeconds(9));

        run(sessions.removeExpired(new Session.Timeouts(Duration.ofSeconds(10), Duration.ofSeconds(100)), NOW));

        assertThat(List.of(idle, old, valid)).filteredOn(this::exists).containsExactly(valid);
    }

    private Session add(Username owner, Instant startedAt, Instant seenAt) {
        Session session = new Session(TokenSecret.generate().hash(), owner, startedAt, seenAt, MAKERS);
        run(sessions.add(session));
        return session;
    }

    private boolean exists(Session session) {
        return run(sessions.find(session.hash())).isPresent();
    }
}
