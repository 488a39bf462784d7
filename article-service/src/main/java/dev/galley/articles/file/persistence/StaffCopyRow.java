package dev.galley.articles.file.persistence;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.file.domain.StaffCopy;
import dev.galley.articles.file.domain.TraceCode;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "staff_copies")
class StaffCopyRow {
    static final String COLUMNS = "code, reader, article_id, file_id, mark_key, marking, tried_at";

    @Id
    String code;

    String reader;
    UUID articleId;
    UUID fileId;
    String markKey;
    String marking;
    Instant triedAt;

    static StaffCopyRow of(StaffCopy copy) {
        StaffCopyRow row = new StaffCopyRow();
        row.code = copy.code().characters();
        row.reader = copy.reader().value();
        row.articleId = copy.articleId().value();
        row.fileId = copy.fileId();
        row.markKey = copy.markKey();
        row.marking = MarkingJson.write(copy.marking());
        row.triedAt = copy.triedAt();
        return row;
    }

    StaffCopy copy() {
        return new StaffCopy(
                new TraceCode(code),
                new Username(reader),
                new ArticleId(articleId),
                fileId,
                markKey,
                MarkingJson.read(marking),
                triedAt);
    }
}
