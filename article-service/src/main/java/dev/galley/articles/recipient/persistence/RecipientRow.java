package dev.galley.articles.recipient.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.recipient.domain.Addressee;
import dev.galley.articles.recipient.domain.LinkExpiry;
import dev.galley.articles.recipient.domain.Recipient;
import dev.galley.articles.recipient.domain.RecipientStatus;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

@Entity
@Table(name = "recipients")
class RecipientRow {
    static final String COLUMNS =
            "id, position, article_id, name, email, added_by, added_at, later_links, expires_at, expiry_chosen,"
                    + " standing, edition, invited, version";

    @Id
    UUID id;

    @Column(insertable = false, updatable = false)
    long position;

    UUID articleId;
    String name;
    String email;
    String addedBy;
    Instant addedAt;
    UUID[] laterLinks;
    Instant expiresAt;
    boolean expiryChosen;

    @Column(name = "standing")
    String status;

    int edition;
    boolean invited;
    long version;

    static RecipientRow of(Recipient recipient) {
        RecipientRow row = new RecipientRow();
        row.id = recipient.id();
        row.articleId = recipient.articleId().value();
        row.name = recipient.addressee().name();
        row.email = recipient.addressee().email().value();
        row.addedBy = recipient.addition().editor().value();
        row.addedAt = recipient.addition().time();
        row.laterLinks = recipient.laterLinks().toArray(UUID[]::new);
        row.expiresAt = recipient.expiry().time();
        row.expiryChosen = recipient.expiry().chosen();
        row.status = Keywords.of(recipient.status());
        row.edition = recipient.edition();
        row.invited = recipient.invited();
        row.version = recipient.version();
        return row;
    }

    Recipient recipient() {
        return new Recipient(
                id,
                new ArticleId(articleId),
                new Addressee(name, new EmailAddress(email)),
                new Recipient.Addition(new Username(addedBy), addedAt),
                List.of(laterLinks),
                new LinkExpiry(expiresAt, expiryChosen),
                Keywords.fromStored(RecipientStatus.class, status),
                edition,
                invited,
                version);
    }
}
