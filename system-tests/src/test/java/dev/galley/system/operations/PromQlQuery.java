package dev.galley.system.operations;

import static java.util.Objects.requireNonNullElse;

import dev.galley.system.operations.MetricsScrape.Sample;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names in a PromQL expression. It reads only as much of the language as Galley's rules and panels use. */
record PromQlQuery(String text) {
    private static final Set<String> TARGET_LABELS = Set.of("job", "instance");
    private static final Pattern GROUPING = Pattern.compile("\\b(?:by|on|group_left) \\(([^)]*)\\)");
    private static final Pattern SELECTOR = Pattern.compile("\\b([a-z]\\w*+)(?:\\{([^}]*)}|(?!\\s*\\())");
    private static final Pattern MATCHER = Pattern.compile("(\\w+)(=~|!~|!=|=)\"([^\"]*)\"");
    private static final Set<String> OPERATORS = Set.of("and", "or", "unless");

    /** The metrics, labels and label values that the query or its legend names, and no sample has. */
    List<String> unknownAmong(List<Sample> samples, Collection<String> shownLabels) {
        List<String> unknown = new ArrayList<>();
        Set<String> labels = new HashSet<>(TARGET_LABELS);
        selectors().forEach(selector -> {
            List<Sample> series = samples.stream()
                    .filter(sample -> sample.name().equals(selector.group(1)))
                    .toList();
            series.forEach(sample -> labels.addAll(sample.labels().keySet()));
            if (series.isEmpty()) {
                unknown.add(selector.group(1));
            }
            MATCHER.matcher(requireNonNullElse(selector.group(2), ""))
                    .results()
                    .filter(matcher -> !TARGET_LABELS.contains(matcher.group(1)))
                    .filter(matcher -> series.stream().noneMatch(sample -> fits(matcher, sample)))
                    .forEach(matcher -> unknown.add(matcher.group()));
        });
        Stream.concat(
                        GROUPING.matcher(text)
                                .results()
                                .flatMap(grouping -> Stream.of(grouping.group(1).split(",\\s*"))),
                        shownLabels.stream())
                .filter(label -> !labels.contains(label))
                .forEach(unknown::add);
        return unknown;
    }

    /** A pattern may be for values that nothing has shown yet, such as the status 500. */
    private static boolean fits(MatchResult matcher, Sample sample) {
        String value = sample.labels().get(matcher.group(1));
        return value != null && (matcher.group(2).contains("~") || value.equals(matcher.group(3)));
    }

    private Stream<MatchResult> selectors() {
        return SELECTOR.matcher(GROUPING.matcher(text).replaceAll("").replaceAll("\\[[^]]*]", ""))
                .results()
                .filter(selector -> !OPERATORS.contains(selector.group(1)));
    }
}
