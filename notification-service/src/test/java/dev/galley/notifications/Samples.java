package dev.galley.notifications;

import dev.galley.events.ArticleEvent;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.Person;
import dev.galley.events.RecipientEvent;
import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Events and settings for tests. */
public final class Samples {

    public static final Instant NOW = Instant.parse("2030-03-01T09:00:00Z");
    public static final UUID ARTICLE = UUID.fromString("00000000-0000-0000-0000-00000000000a");
    public static final Person AUTHOR = person("author");
    public static final Person REVIEWER = person("reviewer");
    public static final Person EDITOR = person("editor");

    private Samples() {}

    public static Person person(String username) {
        return new Person(username, username + "@example.org");
    }

    public static Event article(EventType type, Person actor) {
        return article(type, actor, "Spring figures", "Check table 2");
    }

    public static Event article(EventType type, Person actor, String title, String comment) {
        return Event.of(
                type,
                NOW,
                new ArticleEvent(
                        ARTICLE,
                        1,
                        "review",
                        title,
                        AUTHOR,
                        actor,
                        "digest",
                        NOW,
                        comment,
                        List.of(REVIEWER),
                        List.of(EDITOR),
                        List.of(AUTHOR, REVIEWER),
                        null,
                        NOW,
                        null,
                        null));
    }

    /** As in real events, only a recipient's first version names the editor. */
    public static Event ready(UUID recipient, long version, String email, boolean renewed) {
        return Event.of(
                EventType.RECIPIENT_READY,
                NOW,
                new RecipientEvent(
                        recipient,
                        version,
                        ARTICLE,
                        "Spring figures",
                        "Reader",
                        email,
                        1,
                        NOW.plusSeconds(86_400),
                        NOW.plusSeconds(3_600),
                        version == 1 ? EDITOR : null,
                        renewed,
                        null,
                        null,
                        null));
    }

    public static Event revoked(UUID recipient, long version, String cause, boolean invited) {
        return Event.of(
                EventType.RECIPIENT_REVOKED,
                NOW,
                new RecipientEvent(
                        recipient,
                        version,
                        ARTICLE,
                        "Spring figures",
                        "Reader",
                        "reader@example.org",
                        1,
                        NOW,
                        null,
                        EDITOR,
                        null,
                        cause,
                        "Wrong totals",
                        invited));
    }

    public static <T> T settings(Class<T> mapping, Map<String, String> values) {
        return new SmallRyeConfigBuilder()
                .withConverter(Duration.class, 200, new DurationConverter())
                .withConverter(Path.class, 200, Path::of)
                .withSources(new PropertiesConfigSource(values, "test", 500))
                .withValidateUnknown(false)
                .withMapping(mapping)
                .build()
                .getConfigMapping(mapping);
    }
}
