package dev.galley.operations.metrics;

import java.util.List;

/** One value of a gauge. */
public record GaugeValue(Gauge gauge, List<String> labelValues, double value) {
    /** A gauge's name, help text and label names. */
    public record Gauge(String name, String help, List<String> labels) {
        public static Gauge of(String name, String help, String... labels) {
            return new Gauge(name, help, List.of(labels));
        }

        public GaugeValue withValue(double value, String... labelValues) {
            return new GaugeValue(this, List.of(labelValues), value);
        }
    }
}
