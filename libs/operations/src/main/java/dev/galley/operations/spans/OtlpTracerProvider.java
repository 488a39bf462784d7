package dev.galley.operations.spans;

import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporterBuilder;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The SDK and its exporter. Spans leave in the background, and are dropped when the collector cannot keep up. */
final class OtlpTracerProvider {
    private static final Duration EXPORT_INTERVAL = Duration.ofSeconds(1);
    private static final int SHUTDOWN_TIMEOUT_SECONDS = 3;

    private final SdkTracerProvider provider;

    OtlpTracerProvider(URI endpoint, OtlpSettings settings, String service) {
        OtlpHttpSpanExporterBuilder exporter = OtlpHttpSpanExporter.builder()
                .setEndpoint(endpoint.toString().replaceFirst("(/v1/traces)?/*$", "/v1/traces"));
        for (String header : settings.headers().orElse(List.of())) {
            int equals = header.indexOf('=');
            exporter.addHeader(header.substring(0, equals), header.substring(equals + 1));
        }
        provider = SdkTracerProvider.builder()
                .setResource(Resource.getDefault().toBuilder()
                        .put("service.namespace", "galley")
                        .put("service.name", service)
                        .build())
                .setSampler(Sampler.parentBased(Sampler.traceIdRatioBased(settings.sampleRatio())))
                .addSpanProcessor(BatchSpanProcessor.builder(exporter.build())
                        .setScheduleDelay(EXPORT_INTERVAL)
                        .build())
                .build();
    }

    Tracer tracer() {
        return provider.get("dev.galley");
    }

    void close() {
        provider.shutdown().join(SHUTDOWN_TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }
}
