package dev.galley.system.events;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.CloudEvent;
import dev.galley.system.harness.Desk;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each bad record takes the key of a real aggregate, so that it lies in the way of that one's next event. */
@SystemTest
class DeadLettersIT {

    private final Galley galley;
    private final Desk desk;

    DeadLettersIT(Galley galley) {
        this.galley = galley;
        this.desk = Desk.open(galley);
    }

    @Test
    void unreadableRecordsAreSetAsideWithTheirCauseAndMailGoesOn() {
        List<CloudEvent> bad = List.of(
                new CloudEvent(desk.id(), Map.of(), "no headers"),
                Injector.event("dev.galley.article.submitted", desk.id(), "{\"id\": "),
                Injector.event("dev.galley.article.submitted", desk.id(), "{\"id\": \"" + desk.id() + "\"}"));
        Injector.send(
                galley,
                "galley.articles.v1",
                List.of(Injector.event("dev.galley.article.translated", desk.id(), "unknown type")));
        Injector.send(galley, "galley.articles.v1", bad);

        desk.step(desk.author(), "submit");

        desk.awaitMail(desk.reviewer().email(), "Review requested");
        List<CloudEvent> letters = awaitLetters(desk.id(), 3);
        assertThat(letters)
                .extracting(CloudEvent::value)
                .isEqualTo(bad.stream().map(CloudEvent::value).toList());
        assertThat(letters.get(0).headers().get("dead-letter-reason")).contains("ce_type is missing");
        assertThat(letters.get(2).headers().get("dead-letter-reason")).contains("version is missing");
        assertThat(letters.get(2).headers())
                .containsAllEntriesOf(bad.get(2).headers())
                .containsEntry("dead-letter-service", "notification-service")
                .containsEntry("dead-letter-topic", "galley.articles.v1")
                .containsKeys("dead-letter-partition", "dead-letter-offset");
    }

    @Test
    void anImpossibleRequestAndAnUnreadableResultAreSetAsideAndMarkingGoesOn() {
        String file = desk.attach();
        String type = "dev.galley.file.mark-requested";
        String request = Injector.repeat(galley, "galley.files.v1", file, type).value();
        Injector.send(
                galley,
                "galley.files.v1",
                List.of(Injector.event(type, file, request.replace("\"draft\"", "\"shredded\""))));
        Injector.send(galley, "galley.marks.v1", List.of(Injector.event("dev.galley.mark.completed", file, "[]")));

        desk.step(desk.author(), "submit");

        assertThat(desk.pagesOf(file)).allMatch(page -> page.contains("IN REVIEW"));
        assertThat(awaitLetters(file, 2))
                .extracting(letter -> letter.headers().get("dead-letter-service"))
                .containsExactlyInAnyOrder("watermark-service", "article-service");
    }

    private List<CloudEvent> awaitLetters(String key, int count) {
        try (Topic letters = galley.topic("galley.dead-letters.v1")) {
            return eventually(count + " dead letters")
                    .until(() -> letters.withKey(key), found -> found.size() >= count);
        }
    }
}
