package dev.galley.operations.metrics;

import io.prometheus.metrics.core.metrics.Info;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmThreadsMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Provides the service's registry, with the standard JVM and process metrics. */
final class PrometheusRegistryProducer {
    @Produces
    @Singleton
    PrometheusRegistry registry(@ConfigProperty(name = "quarkus.application.name") String service) {
        PrometheusRegistry registry = new PrometheusRegistry();
        ProcessMetrics.builder().register(registry);
        JvmMemoryMetrics.builder().register(registry);
        JvmGarbageCollectorMetrics.builder().register(registry);
        JvmThreadsMetrics.builder().register(registry);
        Info.builder()
                .name("galley_info")
                .help("Which of Galley's services this is.")
                .labelNames("component")
                .register(registry)
                .addLabelValues(service);
        return registry;
    }
}
