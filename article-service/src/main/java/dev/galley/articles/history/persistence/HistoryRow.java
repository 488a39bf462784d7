package dev.galley.articles.history.persistence;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.database.persistence.JsonColumn;
import dev.galley.history.Entry;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "history")
class HistoryRow {

    private static final JsonColumn<Map<String, String>> DETAILS = new JsonColumn<>(new TypeReference<>() {});

    UUID articleId;
    long sequence;
    Instant happenedAt;
    String action;

    @Nullable
    String actor;

    String digest;
    String details;
    String previous;

    /** Unique, since it covers the table's key. */
    @Id
    String hash;

    static HistoryRow of(ArticleId article, Entry entry) {
        HistoryRow row = new HistoryRow();
        row.articleId = article.value();
        row.sequence = entry.sequence();
        row.happenedAt = entry.time();
        row.action = entry.action();
        row.actor = entry.actor();
        row.digest = entry.digest();
        row.details = DETAILS.write(entry.details());
        row.previous = entry.previous();
        row.hash = entry.hash();
        return row;
    }

    Entry entry() {
        return new Entry(sequence, happenedAt, action, actor, digest, DETAILS.read(details), previous, hash);
    }
}
