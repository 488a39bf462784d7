package dev.galley.testing.access;

import dev.galley.testing.Checkout;
import dev.galley.testing.Unchecked;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * One line of article-service's {@code who-may-call.txt}, whose header explains the columns.
 *
 * @param statuses one for each of the {@link #CALLERS}
 */
public record AccessRule(
        String method, String path, String state, List<String> statuses, boolean needsAnotherService, String body) {

    static final List<String> CALLERS = List.of("public", "stranger", "owner", "reviewer", "editor", "admin");

    private static final Path TABLE = Checkout.ROOT.resolve("article-service/src/test/resources/who-may-call.txt");

    public static List<AccessRule> all() {
        return Unchecked.get(() -> Files.readAllLines(TABLE)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(AccessRule::parse)
                .toList();
    }

    public String route() {
        return method + " " + path;
    }

    @Override
    public String toString() {
        return route() + " " + state;
    }

    private static AccessRule parse(String line) {
        List<String> cells = Stream.of(line.split("\\|", -1)).map(String::strip).toList();
        List<String> route = wordsOf(cells.get(0));
        return new AccessRule(
                route.get(0),
                route.get(1),
                cells.get(1),
                wordsOf(cells.get(2)),
                !cells.get(3).equals("-"),
                cells.get(4));
    }

    private static List<String> wordsOf(String cell) {
        return List.of(cell.split(" +", -1));
    }
}
