package dev.galley.articles.outbox.persistence;

import dev.galley.articles.input.domain.Keywords;
import dev.galley.events.Event;
import dev.galley.messaging.SerializedEvent;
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
    String topic;
    String type;
    UUID aggregateId;
    Instant happenedAt;
    String data;

    @Nullable
    String traceparent;

    static OutboxRow of(Event event) {
        SerializedEvent written = SerializedEvent.of(event);
        OutboxRow row = new OutboxRow();
        row.id = written.id();
        row.lane = Keywords.of(OutboxQueue.of(event.type().topic()));
        row.topic = written.topic();
        row.type = written.type();
        row.aggregateId = written.key();
        row.happenedAt = written.time();
        row.data = written.json();
        row.traceparent = TraceParent.current().orElse(null);
        return row;
    }

    SerializedEvent event() {
        return new SerializedEvent(id, topic, type, happenedAt, aggregateId, data);
    }
}
