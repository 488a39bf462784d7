package dev.galley.articles.signin.persistence;

import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.persistence.UsernamesColumn;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.signin.domain.Session;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "sessions")
class SessionRow {

    @Id
    String hash;

    String owner;
    Instant startedAt;
    Instant seenAt;
    String[] madeBy;

    static SessionRow of(Session session) {
        SessionRow row = new SessionRow();
        row.hash = session.hash().hex();
        row.owner = session.owner().value();
        row.startedAt = session.startedAt();
        row.seenAt = session.seenAt();
        row.madeBy = UsernamesColumn.write(session.makers().usernames());
        return row;
    }

    Session session() {
        return new Session(
                new Digest(hash), new Username(owner), startedAt, seenAt, new Makers(UsernamesColumn.read(madeBy)));
    }
}
