package dev.galley.system.operations;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a service's {@code /q/metrics} said. */
public record MetricsScrape(String text) {
    private static final Pattern SAMPLE = Pattern.compile("(\\w+)(?:\\{(.*)})? (\\S+)");
    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"([^\"]*)\"");

    public record Sample(String name, Map<String, String> labels, double value) {}

    public List<Sample> samples() {
        return text.lines()
                .map(SAMPLE::matcher)
                .filter(Matcher::matches)
                .map(line -> new Sample(
                        line.group(1),
                        LABEL.matcher(requireNonNullElse(line.group(2), ""))
                                .results()
                                .collect(Collectors.toMap(label -> label.group(1), label -> label.group(2))),
                        Double.parseDouble(line.group(3))))
                .toList();
    }

    /** The sum over the series that have all these label values. Not a number if there is none. */
    double sum(String name, String... labelValues) {
        return samples().stream()
                .filter(sample ->
                        sample.name().equals(name) && sample.labels().values().containsAll(List.of(labelValues)))
                .mapToDouble(Sample::value)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }
}
