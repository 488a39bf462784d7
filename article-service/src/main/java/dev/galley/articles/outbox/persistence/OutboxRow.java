package dev.galley.articles.outbox.persistence;

import dev.galley.articles.common.domain.Keywords;
import dev.galley.events.Event;
import dev.galley.messaging.EventJson;
import dev.galley.operations.spans.TraceParent;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "outbox")
class OutboxRow {

    @Id
    UUID id;

    @Column(insertable = false, updatable = false)
    long position;

    String lane;
    String type;
    UUID aggregateId;
    Instant happenedAt;
    String data;

    @Nullable
    String traceparent;

    static OutboxRow of(Event event) {
        OutboxRow row = new OutboxRow();
        row.id = event.id();
        row.lane = Keywords.of(Lane.of(event.type().topic()));
        row.type = event.type().cloudEventType();
        row.aggregateId = event.data().id();
        row.happenedAt = event.time();
        row.data = EventJson.write(event.data());
        row.traceparent = TraceParent.current().orElse(null);
        return row;
    }
}
