package dev.galley.articles.idempotency.persistence;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "answers")
class StoredResponseRow {

    @Id
    String keyHash;

    String request;
    byte[] sealed;
    Instant answeredAt;
}
