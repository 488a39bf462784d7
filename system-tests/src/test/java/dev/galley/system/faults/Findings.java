package dev.galley.system.faults;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Each breach that a run found, in words, and tallies of what it did and looked at. */
final class Findings {

    private static final int EXAMPLES = 8;

    private final Map<Breach, List<String>> cases = new EnumMap<>(Breach.class);
    private final Map<String, Long> tallies = new TreeMap<>();

    synchronized void add(Breach breach, String description) {
        cases.computeIfAbsent(breach, none -> new ArrayList<>()).add(description);
    }

    /** Compares two multisets. What is due and not found is one breach, and what is found and not due another. */
    void compare(Collection<String> due, Collection<String> found, Breach missing, Breach surplus) {
        Map<String, Integer> balance = new HashMap<>();
        due.forEach(item -> balance.merge(item, -1, Integer::sum));
        found.forEach(item -> balance.merge(item, 1, Integer::sum));
        balance.forEach((item, excess) -> {
            for (int i = 0; i < Math.abs(excess); i++) {
                add(excess < 0 ? missing : surplus, item);
            }
        });
    }

    synchronized void tally(String what, long more) {
        tallies.merge(what, more, Long::sum);
    }

    synchronized long tallyOf(String what) {
        return tallies.getOrDefault(what, 0L);
    }

    /** Only those that occurred. */
    synchronized Map<Breach, Integer> breaches() {
        Map<Breach, Integer> counts = new EnumMap<>(Breach.class);
        cases.forEach((breach, found) -> counts.put(breach, found.size()));
        return counts;
    }

    synchronized List<String> report() {
        List<String> lines = new ArrayList<>();
        tallies.forEach((what, count) -> lines.add(line(what, count)));
        for (Breach breach : Breach.values()) {
            List<String> found = cases.getOrDefault(breach, List.of());
            lines.add(line("BREACH " + breach.words(), found.size()));
            found.stream().limit(EXAMPLES).forEach(example -> lines.add("    " + example));
        }
        return lines;
    }

    @Override
    public String toString() {
        return String.join("\n", report());
    }

    private static String line(String what, long count) {
        return String.format(Locale.ROOT, "%-56s %,7d", what, count);
    }
}
