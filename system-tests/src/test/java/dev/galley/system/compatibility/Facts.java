package dev.galley.system.compatibility;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one build offers to its users and requires of them, as sorted lines of the form {@code subject: statement}. A
 * later build may offer more and require less.
 */
final class Facts {

    private static final String SEPARATOR = ": ";
    private static final String REQUIRES = "requires ";

    private final Set<String> lines = new TreeSet<>();

    static Facts parse(String text) {
        var facts = new Facts();
        text.lines().forEach(facts.lines::add);
        return facts;
    }

    /** Something that users may rely on, such as a field or its type. */
    void addOffered(String subject, String statement) {
        lines.add(subject + SEPARATOR + statement);
    }

    /** Something that users must supply or put up with, such as a mandatory field. */
    void require(String subject, String requirement) {
        lines.add(subject + SEPARATOR + REQUIRES + requirement);
    }

    /** The released offers that are gone, and the new requirements. A new subject has no users yet, and may have any. */
    List<String> breakingChangesSince(Facts released) {
        Set<String> releasedSubjects =
                released.lines.stream().map(Facts::subjectOf).collect(Collectors.toSet());
        Stream<String> removed = released.lines.stream().filter(line -> !isRequirement(line) && !lines.contains(line));
        Stream<String> narrowed = lines.stream()
                .filter(line -> isRequirement(line) && !released.lines.contains(line))
                .filter(line -> releasedSubjects.contains(subjectOf(line)));
        return Stream.concat(removed.map(line -> "removed " + line), narrowed.map(line -> "narrowed " + line))
                .toList();
    }

    @Override
    public String toString() {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String subjectOf(String line) {
        return line.substring(0, line.indexOf(SEPARATOR));
    }

    private static boolean isRequirement(String line) {
        return line.startsWith(subjectOf(line) + SEPARATOR + REQUIRES);
    }
}
