package dev.galley.notifications.webhook;

import dev.galley.events.EventType;
import dev.galley.events.Topic;
import dev.galley.notifications.http.RequestRejected;
import java.util.Arrays;
import java.util.List;

/** How a webhook names its events: by whole type, or by a beginning and {@code *}. {@code dev.galley.} may be left out. */
final class EventTypePatterns {

    private static final String PREFIX = "dev.galley.";
    private static final List<Topic> TOPICS = List.of(Topic.ARTICLES, Topic.FILES, Topic.RECIPIENTS);

    private EventTypePatterns() {}

    /** A request to mark a file is internal to Galley, so webhooks cannot subscribe to it. */
    static boolean isOffered(EventType type) {
        return TOPICS.contains(type.topic()) && type != EventType.FILE_MARK_REQUESTED;
    }

    static boolean matches(String pattern, EventType type) {
        String fullPattern = pattern.startsWith(PREFIX) ? pattern : PREFIX + pattern;
        return fullPattern.endsWith("*")
                ? type.cloudEventType().startsWith(fullPattern.substring(0, fullPattern.length() - 1))
                : type.cloudEventType().equals(fullPattern);
    }

    static List<String> validate(List<String> patterns) {
        if (patterns.isEmpty()) {
            throw RequestRejected.invalid("types", "must name at least one type of event, or *");
        }
        for (String pattern : patterns) {
            if (Arrays.stream(EventType.values()).noneMatch(type -> isOffered(type) && matches(pattern, type))) {
                throw RequestRejected.invalid(
                        "types",
                        "holds " + pattern
                                + ", which matches no event of articles, files or recipients, such as dev.galley.article.published");
            }
        }
        return patterns.stream().distinct().toList();
    }
}
