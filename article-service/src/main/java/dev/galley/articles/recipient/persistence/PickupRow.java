package dev.galley.articles.recipient.persistence;

import dev.galley.articles.file.domain.FileName;
import dev.galley.articles.recipient.domain.Pickup;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "pickups")
class PickupRow {
    static final String COLUMNS = "id, recipient_id, file_id, name, fetched_at";

    @Id
    UUID id;

    UUID recipientId;
    UUID fileId;
    String name;
    Instant fetchedAt;

    static PickupRow of(Pickup pickup) {
        PickupRow row = new PickupRow();
        row.id = UUID.randomUUID();
        row.recipientId = pickup.recipientId();
        row.fileId = pickup.fileId();
        row.name = pickup.name().value();
        row.fetchedAt = pickup.time();
        return row;
    }

    Pickup pickup() {
        return new Pickup(recipientId, fileId, new FileName(name), fetchedAt);
    }
}
