package dev.galley.notifications.webhook;

import dev.galley.events.EventType;
import dev.galley.events.Topic;
import dev.galley.notifications.api.Rejection;
import java.util.Arrays;
import java.util.List;

/** How a webhook names its events: by whole type, or by a beginning and {@code *}. {@code dev.galley.} may be left out. */
final class TypePatterns {

    private static final String PREFIX = "dev.galley.";
    private static final List<Topic> TOPICS = List.of(Topic.ARTICLES, Topic.FILES, Topic.RECIPIENTS);

    private TypePatterns() {}

    /** An order to watermark-service is no news. */
    static boolean isOffered(EventType type) {
        return TOPICS.contains(type.topic()) && type != EventType.FILE_MARK_REQUESTED;
    }

    static boolean matches(String pattern, EventType type) {
        String whole = pattern.startsWith(PREFIX) ? pattern : PREFIX + pattern;
        return whole.endsWith("*")
                ? type.cloudEventType().startsWith(whole.substring(0, whole.length() - 1))
                : type.cloudEventType().equals(whole);
    }

    static List<String> checked(List<String> patterns) {
        if (patterns.isEmpty()) {
            throw Rejection.invalid("types", "must name at least one type of event, or *");
        }
        for (String pattern : patterns) {
            if (Arrays.stream(EventType.values()).noneMatch(type -> isOffered(type) && matches(pattern, type))) {
                throw Rejection.invalid(
                        "types",
                        "holds " + pattern
                                + ", which matches no event of articles, files or recipients, such as dev.galley.article.published");
            }
        }
        return patterns.stream().distinct().toList();
    }
}
