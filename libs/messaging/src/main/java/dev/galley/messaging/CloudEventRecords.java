package dev.galley.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.operations.spans.TraceParent;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/** The binary mode of the Kafka protocol binding for CloudEvents 1.0. */
final class CloudEventRecords {

    private CloudEventRecords() {}

    static Headers headers(SerializedEvent event, String source) {
        return new RecordHeaders()
                .add("ce_specversion", bytes("1.0"))
                .add("ce_id", bytes(event.id()))
                .add("ce_type", bytes(event.type()))
                .add("ce_source", bytes(source))
                .add("ce_subject", bytes(event.key()))
                .add("ce_time", bytes(event.time()))
                .add("content-type", bytes("application/json"));
    }

    /** Empty for a type that this release does not know. */
    static Optional<Event> read(Headers headers, byte @Nullable [] data) {
        return EventType.of(attribute(headers, "ce_type", text -> text)).map(type -> {
            if (data == null) {
                throw new UnprocessableEvent("The record has no data");
            }
            return new Event(
                    attribute(headers, "ce_id", UUID::fromString),
                    type,
                    attribute(
                            headers,
                            "ce_time",
                            text -> OffsetDateTime.parse(text).toInstant()),
                    EventJson.read(type, new String(data, UTF_8)));
        });
    }

    static Optional<String> traceParent(Headers headers) {
        return Optional.ofNullable(headers.lastHeader(TraceParent.HEADER))
                .map(Header::value)
                .map(value -> new String(value, UTF_8));
    }

    static byte[] bytes(Object value) {
        return value.toString().getBytes(UTF_8);
    }

    private static <T> T attribute(Headers headers, String name, Function<String, T> parser) {
        Header header = headers.lastHeader(name);
        if (header == null || header.value() == null) {
            throw new UnprocessableEvent("The header " + name + " is missing");
        }
        try {
            return parser.apply(new String(header.value(), UTF_8));
        } catch (IllegalArgumentException | DateTimeParseException e) {
            throw new UnprocessableEvent("The header " + name + " is malformed: " + e.getMessage());
        }
    }
}
