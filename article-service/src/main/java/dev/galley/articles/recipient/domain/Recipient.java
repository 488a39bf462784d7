package dev.galley.articles.recipient.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.input.domain.Keywords;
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
        Addition addition,
        LinkExpiry expiry,
        RecipientStatus status,
        int edition,
        boolean invited,
        long version) {

    /** Who added a recipient, and when. */
    public record Addition(Username editor, Instant time) {}

    public static Recipient add(ArticleId articleId, Addressee addressee, Addition addition, LinkExpiry expiry) {
        return new Recipient(
                UUID.randomUUID(), articleId, addressee, addition, expiry, RecipientStatus.PENDING, 1, false, 1);
    }

    /** {@code pending}, {@code ready}, {@code failed}, {@code revoked} or {@code expired}. */
    public String statusLabel(Instant now) {
        if (!status.isActive()) {
            return "revoked";
        }
        return expiry.hasPassed(now) ? "expired" : Keywords.of(status);
    }

    public boolean hasValidLink(Instant now) {
        return status.isActive() && !expiry.hasPassed(now);
    }

    /** Looks at how their copies stand. A recipient is ready with all of them, or not at all. */
    public Recipient withStatusFrom(List<PersonalCopy> copies) {
        if (status != RecipientStatus.PENDING) {
            return this;
        }
        if (copies.stream().anyMatch(copy -> copy.marking() instanceof Marking.Failed)) {
            return with(RecipientStatus.FAILED, version);
        }
        return copies.stream().anyMatch(copy -> copy.marking() instanceof Marking.Pending)
                ? this
                : with(RecipientStatus.READY, version);
    }

    /** For one whose failed copies are ordered again. */
    public Recipient retry() {
        return with(RecipientStatus.PENDING, version);
    }

    public Recipient invite() {
        return new Recipient(id, articleId, addressee, addition, expiry, status, edition, true, version + 1);
    }

    /** For a new embargo time. A link that has expired stays so. */
    public Recipient renew(LinkExpiry defaultExpiry, Instant now) {
        LinkExpiry next = expiry.chosen() || expiry.hasPassed(now) ? expiry : defaultExpiry;
        return new Recipient(
                id, articleId, addressee, addition, next, RecipientStatus.PENDING, edition + 1, invited, version);
    }

    /** For an expired recipient whom an editor adds again: the same link and copies, and a new invitation. */
    public Recipient reopen(LinkExpiry next) {
        RecipientStatus again = status == RecipientStatus.READY ? RecipientStatus.PENDING : status;
        return new Recipient(id, articleId, addressee, addition, next, again, edition, false, version);
    }

    public Recipient revoke() {
        return status.isActive() ? with(RecipientStatus.REVOKED, version + 1) : this;
    }

    public Recipient end() {
        return with(RecipientStatus.ENDED, revoke().version());
    }

    private Recipient with(RecipientStatus next, long nextVersion) {
        return new Recipient(id, articleId, addressee, addition, expiry, next, edition, invited, nextVersion);
    }
}
