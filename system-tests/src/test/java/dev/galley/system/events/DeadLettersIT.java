package dev.galley.system.events;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.events.CloudEvent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each bad record takes the key of a real aggregate, so that it lies in the way of that one's next event. */
@SystemTest
class DeadLettersIT {

    private final Galley galley;
    private final SampleArticle article;

    DeadLettersIT(Galley galley) {
        this.galley = galley;
        this.article = SampleArticle.newDraft(galley);
    }

    @Test
    void unreadableRecordsAreSetAsideWithTheirCauseAndMailGoesOn() {
        List<CloudEvent> bad = List.of(
                new CloudEvent(article.id(), Map.of(), "no headers"),
                EventInjector.event("dev.galley.article.submitted", article.id(), "{\"id\": "),
                EventInjector.event(
                        "dev.galley.article.submitted", article.id(), "{\"id\": \"" + article.id() + "\"}"));
        EventInjector.send(
                galley,
                "galley.articles.v1",
                List.of(EventInjector.event("dev.galley.article.translated", article.id(), "unknown type")));
        EventInjector.send(galley, "galley.articles.v1", bad);

        article.perform(article.author(), "submit");

        article.awaitMail(article.reviewer().email(), "Review requested");
        List<CloudEvent> letters = awaitLetters(article.id(), 3);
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
        String file = article.attach();
        String type = "dev.galley.file.mark-requested";
        String request =
                EventInjector.repeat(galley, "galley.files.v1", file, type).value();
        EventInjector.send(
                galley,
                "galley.files.v1",
                List.of(EventInjector.event(type, file, request.replace("\"draft\"", "\"shredded\""))));
        EventInjector.send(
                galley, "galley.marks.v1", List.of(EventInjector.event("dev.galley.mark.completed", file, "[]")));

        article.perform(article.author(), "submit");

        assertThat(article.markedPagesOf(file)).allMatch(page -> page.contains("IN REVIEW"));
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
