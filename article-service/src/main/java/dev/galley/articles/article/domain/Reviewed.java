package dev.galley.articles.article.domain;

import dev.galley.articles.account.domain.Username;
import java.time.Instant;

/** Approved, and waiting for an editor. */
public record Reviewed(ArticleId id, Manuscript manuscript, Contributors contributors, Clearance clearance)
        implements Cleared {

    public Published publish(Instant now) {
        return new Published(id, manuscript, contributors, clearance, now);
    }

    public Scheduled schedule(Instant publicationDate) {
        return new Scheduled(id, manuscript, contributors, clearance, publicationDate);
    }

    public Draft withdraw() {
        return Draft.again(this, Draft.Origin.WITHDRAWN);
    }

    @Override
    public Reviewed handOverTo(Username successor) {
        return new Reviewed(id, manuscript, contributors.ownedBy(successor), clearance);
    }

    @Override
    public Status status() {
        return Status.REVIEWED;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
        return visitor.reviewed(this);
    }
}
