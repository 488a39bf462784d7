package dev.galley.messaging;

import io.opentelemetry.api.trace.Span;
import java.util.UUID;

/** OpenTelemetry's conventions for messaging and for CloudEvents. */
final class EventSpans {
    private EventSpans() {}

    static void describe(Span span, String operation, String topic, UUID id, String type) {
        if (span.isRecording()) {
            span.updateName(operation + " " + topic)
                    .setAttribute("messaging.system", "kafka")
                    .setAttribute("messaging.operation.name", operation)
                    .setAttribute("messaging.destination.name", topic)
                    .setAttribute("cloudevents.event_id", id.toString())
                    .setAttribute("cloudevents.event_type", type);
        }
    }
}
