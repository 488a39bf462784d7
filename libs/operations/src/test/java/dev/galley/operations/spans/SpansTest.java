package dev.galley.operations.spans;

import static org.assertj.core.api.Assertions.assertThat;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpansTest {
    private static final String PARENT = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01";

    private record Settings(Optional<URI> endpoint, Optional<List<String>> headers, double sampleRatio)
            implements OtlpSettings {}

    @Test
    void withoutAnEndpointNoExporterRunsAndNoTraceIsPassedOn() {
        Span span = new Spans(new Settings(Optional.empty(), Optional.empty(), 1), "test")
                .start("work", SpanKind.INTERNAL, Optional.of(PARENT));

        assertThat(span.isRecording()).isFalse();
        assertThat(TraceParent.of(span)).isEmpty();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().contains("SpanProcessor"));
    }

    @Test
    void aTraceParentIsWrittenAsItWasRead() {
        assertThat(TraceParent.of(TraceParent.parse(PARENT))).contains(PARENT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "00-abc-def-01", PARENT + "-more", "00-00000000000000000000000000000000-00f067aa0ba902b7-01"
            })
    void aMalformedTraceParentIsNoParent(String header) {
        assertThat(TraceParent.of(TraceParent.parse(header))).isEmpty();
    }
}
