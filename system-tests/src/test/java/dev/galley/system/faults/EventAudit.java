package dev.galley.system.faults;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Topic;
import dev.galley.testing.events.CloudEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Each committed version of an article, file or recipient is one event, and first arrives after the one before it. */
record EventAudit(Galley galley, String runTag, StoredState stored, AuditReport report) {

    private static final List<String> TOPICS = List.of("articles", "files", "copy-orders", "recipients");
    private static final String ARTICLE = "dev.galley.article.";
    private static final String REMOVED = "dev.galley.file.removed";

    void check(Collection<ExpectedArticle> articles) {
        List<CloudEvent> events =
                TOPICS.stream().flatMap(topic -> firstArrivals(topic).stream()).toList();
        Map<String, List<CloudEvent>> byKey = events.stream().collect(groupingBy(CloudEvent::key));
        report.count("events", events.size());

        List<String> expected = new ArrayList<>();
        stored.histories().forEach((id, history) -> expected.addAll(steps(id, history)));
        stored.fileVersions().forEach((id, version) -> expected.addAll(versions(id, version)));
        stored.recipients().forEach((id, recipientRow) -> expected.addAll(versions(id, recipientRow.version())));
        articles.stream()
                .flatMap(article -> article.removedFiles.stream())
                .forEach(id -> expected.addAll(untilRemoval(id, byKey.getOrDefault(id, List.of()))));
        report.compare(
                expected,
                events.stream().map(EventAudit::describe).toList(),
                Violation.EVENTS_MISSING,
                Violation.EVENTS_WITHOUT_A_CHANGE);

        read("dead-letters").stream()
                .filter(letter -> byKey.containsKey(letter.key()))
                .forEach(letter -> report.add(Violation.RECORDS_SET_ASIDE, letter.toString()));
    }

    private List<CloudEvent> firstArrivals(String topic) {
        Set<String> seen = new HashSet<>();
        Map<String, Long> highest = new HashMap<>();
        List<CloudEvent> all = read(topic).stream()
                .filter(event -> event.value() != null && event.value().contains(runTag))
                .toList();
        List<CloudEvent> first = new ArrayList<>();
        for (CloudEvent event : all) {
            if (seen.add(event.id())) {
                first.add(event);
                if (highest.merge(event.key(), event.version(), Math::max) > event.version()) {
                    report.add(Violation.EVENTS_OUT_OF_ORDER, describe(event));
                }
            }
        }
        report.count("events that came again under the same id", all.size() - first.size());
        return first;
    }

    private List<CloudEvent> read(String name) {
        try (Topic topic = galley.topic("galley." + name + ".v1")) {
            return topic.all();
        }
    }

    /** An article's event names the hash of its history entry, which a change that rolled back cannot share. */
    private static String describe(CloudEvent event) {
        if (event.type().startsWith(ARTICLE)) {
            return step(
                    event.key(),
                    event.version(),
                    event.type(),
                    event.data().get("historyHead").asText());
        }
        return event.key() + " " + (event.type().equals(REMOVED) ? REMOVED : "v" + event.version());
    }

    private static List<String> steps(String id, List<JsonNode> history) {
        List<String> steps = new ArrayList<>();
        for (JsonNode entry : history) {
            String action = entry.get("action").asText();
            if (StoredState.EVENT_ACTIONS.contains(action)) {
                steps.add(step(
                        id,
                        steps.size() + 1L,
                        ARTICLE + action,
                        entry.get("hash").asText()));
            }
        }
        return steps;
    }

    private static String step(String id, long version, String type, String hash) {
        return id + " v" + version + " " + type + " " + hash;
    }

    private static List<String> versions(String id, long last) {
        return LongStream.rangeClosed(1, last)
                .mapToObj(version -> id + " v" + version)
                .toList();
    }

    /** A removed file has no row, so its removal says how many events came before. */
    private static List<String> untilRemoval(String id, List<CloudEvent> events) {
        long last = events.stream()
                .mapToLong(event -> event.type().equals(REMOVED) ? event.version() - 1 : event.version())
                .max()
                .orElse(1);
        return Stream.concat(versions(id, last).stream(), Stream.of(id + " " + REMOVED))
                .toList();
    }
}
