package dev.galley.articles.recipient.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.common.domain.Keywords;
import dev.galley.articles.file.domain.Marking;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * An outside reader with a private link to one article.
 *
 * @param edition rises each time their copies are made anew
 * @param invited whether they have been given the link
 * @param version counts the recipient's events
 */
public record Recipient(
        UUID id,
        ArticleId articleId,
        Addressee addressee,
        Admission admission,
        Expiry expiry,
        Standing standing,
        int edition,
        boolean invited,
        long version) {

    /** Who added a recipient, and when. */
    public record Admission(Username editor, Instant time) {}

    public static Recipient add(ArticleId articleId, Addressee addressee, Admission admission, Expiry expiry) {
        return new Recipient(UUID.randomUUID(), articleId, addressee, admission, expiry, Standing.PENDING, 1, false, 1);
    }

    /** {@code pending}, {@code ready}, {@code failed}, {@code revoked} or {@code expired}. */
    public String status(Instant now) {
        if (!standing.isLive()) {
            return "revoked";
        }
        return expiry.hasPassed(now) ? "expired" : Keywords.of(standing);
    }

    public boolean hasLink(Instant now) {
        return standing.isLive() && !expiry.hasPassed(now);
    }

    /** Looks at how their copies stand. A recipient is ready with all of them, or not at all. */
    public Recipient settle(List<Copy> copies) {
        if (standing != Standing.PENDING) {
            return this;
        }
        if (copies.stream().anyMatch(copy -> copy.marking() instanceof Marking.Failed)) {
            return with(Standing.FAILED, version);
        }
        return copies.stream().anyMatch(copy -> copy.marking() instanceof Marking.Pending)
                ? this
                : with(Standing.READY, version);
    }

    /** For one whose failed copies are ordered again. */
    public Recipient retry() {
        return standing == Standing.FAILED ? with(Standing.PENDING, version) : this;
    }

    public Recipient invite() {
        return new Recipient(id, articleId, addressee, admission, expiry, standing, edition, true, version + 1);
    }

    /** For a new embargo time. A link that has expired stays so. */
    public Recipient renew(Expiry usual, Instant now) {
        Expiry next = expiry.chosen() || expiry.hasPassed(now) ? expiry : usual;
        return new Recipient(
                id, articleId, addressee, admission, next, Standing.PENDING, edition + 1, invited, version);
    }

    /** For an expired recipient whom an editor adds again: the same link and copies, and a new invitation. */
    public Recipient reopen(Expiry next) {
        Standing again = standing == Standing.READY ? Standing.PENDING : standing;
        return new Recipient(id, articleId, addressee, admission, next, again, edition, false, version);
    }

    public Recipient revoke() {
        return standing.isLive() ? with(Standing.REVOKED, version + 1) : this;
    }

    public Recipient end() {
        return with(Standing.ENDED, revoke().version());
    }

    private Recipient with(Standing next, long nextVersion) {
        return new Recipient(id, articleId, addressee, admission, expiry, next, edition, invited, nextVersion);
    }
}
