package dev.galley.system.faults;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Each violation that a run found, and counts of what it did and checked. */
final class AuditReport {

    private static final int EXAMPLES = 8;

    private final Map<Violation, List<String>> cases = new EnumMap<>(Violation.class);
    private final Map<String, Long> counters = new TreeMap<>();

    synchronized void add(Violation violation, String description) {
        cases.computeIfAbsent(violation, none -> new ArrayList<>()).add(description);
    }

    /** Compares two multisets. An expected item that is not found is one violation, and an unexpected item another. */
    void compare(Collection<String> expected, Collection<String> found, Violation missing, Violation surplus) {
        Map<String, Integer> balance = new HashMap<>();
        expected.forEach(item -> balance.merge(item, -1, Integer::sum));
        found.forEach(item -> balance.merge(item, 1, Integer::sum));
        balance.forEach((item, excess) -> {
            for (int i = 0; i < Math.abs(excess); i++) {
                add(excess < 0 ? missing : surplus, item);
            }
        });
    }

    synchronized void count(String what, long more) {
        counters.merge(what, more, Long::sum);
    }

    synchronized long countOf(String what) {
        return counters.getOrDefault(what, 0L);
    }

    /** Only those that occurred. */
    synchronized Map<Violation, Integer> violations() {
        Map<Violation, Integer> counts = new EnumMap<>(Violation.class);
        cases.forEach((violation, found) -> counts.put(violation, found.size()));
        return counts;
    }

    synchronized List<String> lines() {
        List<String> lines = new ArrayList<>();
        counters.forEach((what, count) -> lines.add(line(what, count)));
        for (Violation violation : Violation.values()) {
            List<String> found = cases.getOrDefault(violation, List.of());
            lines.add(line("VIOLATION " + violation.description(), found.size()));
            found.stream().limit(EXAMPLES).forEach(example -> lines.add("    " + example));
        }
        return lines;
    }

    @Override
    public String toString() {
        return String.join("\n", lines());
    }

    private static String line(String what, long count) {
        return String.format(Locale.ROOT, "%-56s %,7d", what, count);
    }
}
