package dev.galley.articles.revision.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.persistence.AttachmentJson;
import dev.galley.articles.crypto.domain.Digest;
import dev.galley.articles.revision.domain.Revision;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "revisions")
@IdClass(RevisionRow.Key.class)
class RevisionRow {

    record Key(UUID articleId, int number) {}

    /** A row without its content, for lists. */
    record Summary(int number, String editor, Instant savedAt, String title, String digest, boolean reviewed) {

        Revision revision() {
            return new Revision(number, new Username(editor), savedAt, new Title(title), new Digest(digest), reviewed);
        }
    }

    @Id
    UUID articleId;

    @Id
    int number;

    String editor;
    Instant savedAt;
    String title;
    String content;

    @Column(name = "enclosures")
    String attachments;

    String digest;
    boolean reviewed;

    Manuscript manuscript() {
        return new Manuscript(new Title(title), new Markdown(content), AttachmentJson.read(attachments));
    }
}
