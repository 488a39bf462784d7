package dev.galley.articles.recipient.domain;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.input.domain.Keywords;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * An outside reader with a private link to one article.
 *
 * @param laterLinks the ids of the links that replaced the first, oldest first; the first link has the recipient's id
 * @param edition rises each time their copies are made anew
 * @param invited whether they have been given the link
 * @param version counts the recipient's events
 */
public record Recipient(
        UUID id,
        ArticleId articleId,
        Addressee addressee,
        Addition addition,
        List<UUID> laterLinks,
        LinkExpiry expiry,
        RecipientStatus status,
        int edition,
        boolean invited,
        long version) {

    /** Who added a recipient, and when. */
    public record Addition(Username editor, Instant time) {}

    public Recipient {
        laterLinks = List.copyOf(laterLinks);
    }

    public static Recipient add(ArticleId articleId, Addressee addressee, Addition addition, LinkExpiry expiry) {
        return new Recipient(
                UUID.randomUUID(),
                articleId,
                addressee,
                addition,
                List.of(),
                expiry,
                RecipientStatus.PENDING,
                1,
                false,
                1);
    }

    /** {@code pending}, {@code ready}, {@code failed}, {@code revoked} or {@code expired}. */
    public String statusLabel(Instant now) {
        if (!status.isActive()) {
            return "revoked";
        }
        return expiry.hasPassed(now) ? "expired" : Keywords.of(status);
    }

    /** The id in the one link that works. */
    public UUID linkId() {
        return laterLinks.isEmpty() ? id : laterLinks.get(laterLinks.size() - 1);
    }

    public boolean everHadALink() {
        return invited || !laterLinks.isEmpty();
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
        return new Recipient(
                id, articleId, addressee, addition, laterLinks, expiry, status, edition, true, version + 1);
    }

    /** For a new embargo time. A link that has expired stays so. */
    public Recipient renew(LinkExpiry defaultExpiry, Instant now) {
        LinkExpiry next = expiry.chosen() || expiry.hasPassed(now) ? expiry : defaultExpiry;
        return new Recipient(
                id,
                articleId,
                addressee,
                addition,
                laterLinks,
                next,
                RecipientStatus.PENDING,
                edition + 1,
                invited,
                version);
    }

    /** For an expired recipient whom an editor adds again: the same copies, and a new invitation. */
    public Recipient reopen(LinkExpiry next) {
        RecipientStatus again = status == RecipientStatus.READY ? RecipientStatus.PENDING : status;
        return new Recipient(id, articleId, addressee, addition, laterLinks, next, again, edition, false, version);
    }

    /** Every earlier link stops working. */
    public Recipient withNewLink() {
        List<UUID> links =
                Stream.concat(laterLinks.stream(), Stream.of(UUID.randomUUID())).toList();
        return new Recipient(id, articleId, addressee, addition, links, expiry, status, edition, invited, version);
    }

    public Recipient revoke() {
        return status.isActive() ? with(RecipientStatus.REVOKED, version + 1) : this;
    }

    public boolean isErased() {
        return addressee.equals(Addressee.erased(id));
    }

    /** Forgets who they are. The version is left for the events that say so. */
    public Recipient anonymise() {
        return new Recipient(
                id, articleId, Addressee.erased(id), addition, laterLinks, expiry, status, edition, invited, version);
    }

    public Recipient nextVersion() {
        return with(status, version + 1);
    }

    public Recipient end() {
        return with(RecipientStatus.ENDED, revoke().version());
    }

    private Recipient with(RecipientStatus next, long nextVersion) {
        return new Recipient(
                id, articleId, addressee, addition, laterLinks, expiry, next, edition, invited, nextVersion);
    }
}
