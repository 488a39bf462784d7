package dev.galley.articles.recipient.persistence;

import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.recipient.domain.RecipientDownload;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "pickups")
class RecipientDownloadRow {
    static final String COLUMNS = "id, recipient_id, file_id, name, fetched_at";

    @Id
    UUID id;

    UUID recipientId;
    UUID fileId;
    String name;
    Instant fetchedAt;

    static RecipientDownloadRow of(RecipientDownload download) {
        RecipientDownloadRow row = new RecipientDownloadRow();
        row.id = UUID.randomUUID();
        row.recipientId = download.recipientId();
        row.fileId = download.fileId();
        row.name = download.name().value();
        row.fetchedAt = download.time();
        return row;
    }

    RecipientDownload download() {
        return new RecipientDownload(recipientId, fileId, new FileName(name), fetchedAt);
    }
}
