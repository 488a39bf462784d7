package dev.galley.system.articles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ClassOrder;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Replica;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Concurrently;
import dev.galley.testing.Eventually;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import dev.galley.testing.events.CloudEvent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The second replica asks for two approvals, which shows that setting at no further cost. */
@SystemTest
@Order(ClassOrder.BUSY)
class TwoReplicasIT {

    private static Replica replica;

    @BeforeAll
    static void startTheSecond(Galley galley) {
        replica = new Replica(galley, Map.of("GALLEY_REVIEW_APPROVALS", "2"));
    }

    @AfterAll
    static void stopTheSecond() {
        replica.close();
    }

    @Test
    void eventsWrittenThroughBothComeOnceAndInOrderForEachArticle(Galley galley) {
        Team team = Team.of(galley);
        List<User> authorAtEachReplica = List.of(team.author(), replica.as(team.author()));
        List<String> drafts =
                Stream.generate(() -> team.articleIn("draft")).limit(3).toList();

        for (int round = 0; round < 5; round++) {
            Concurrently.call(
                    24,
                    number -> authorAtEachReplica
                            .get(number % 2)
                            .patch(
                                    drafts.get(number % 3),
                                    Map.of("content", UUID.randomUUID().toString()))
                            .expect(200));
        }

        try (Topic topic = galley.topic("galley.articles.v1")) {
            for (String draft : drafts) {
                assertThat(topic.await(
                                team.author()
                                        .post(draft + "/submit")
                                        .expect(200)
                                        .id(),
                                "dev.galley.article.submitted"))
                        .extracting(CloudEvent::version)
                        .containsExactlyElementsOf(
                                LongStream.rangeClosed(1, 42).boxed().toList());
            }
        }
    }

    @Test
    void embargoesThatEndTogetherArePublishedOnceEach(Galley galley) {
        Team team = Team.of(galley);
        List<String> articles =
                Stream.generate(() -> team.articleIn("scheduled")).limit(8).toList();
        Instant soon = Instant.now().plusSeconds(4);

        articles.forEach(article -> team.editor()
                .post(article + "/publish", Map.of("publicationDate", soon.toString()))
                .expect(200));

        for (String article : articles) {
            Eventually.eventually("it is public")
                    .until(() -> galley.anonymous().get(article).status() == 200);
        }
        assertThat(articles)
                .allSatisfy(article -> assertThat(
                                team.editor().get(article + "/history").items())
                        .extracting(entry -> entry.get("action").asText())
                        .containsOnlyOnce("published"));
    }

    @Test
    void twoApprovalsTakeTwoReviewers(Galley galley) {
        Team team = Team.of(galley);
        String article = team.articleIn("review");
        User second = galley.newUser("reviewer");

        assertThat(Stream.of(team.reviewer(), team.reviewer(), second)
                        .map(reviewer ->
                                replica.as(reviewer).post(article + "/approve").expect(200))
                        .map(answer -> answer.text("/status") + " "
                                + answer.json().get("approvals").size()))
                .containsExactly("review 1", "review 1", "reviewed 2");
        try (Topic topic = galley.topic("galley.articles.v1")) {
            assertThat(topic.await(article.replace("/articles/", ""), "dev.galley.article.approved"))
                    .extracting(CloudEvent::type)
                    .containsOnlyOnce("dev.galley.article.approval-recorded");
        }
    }

    @Test
    void bothCountWrongPasswordsTogetherEvenWhenTheyComeAtOnce(Galley galley) {
        String name = "nobody-" + UUID.randomUUID();

        List<Response> guesses = Concurrently.call(
                20,
                number -> (number % 2 == 0
                                ? new ScriptlessBrowser(galley)
                                : new ScriptlessBrowser(galley).at(replica.url()))
                        .signIn(name, "a wrong guess"));

        // Ten are allowed, and one more for each minute that this takes.
        assertThat(guesses).filteredOn(guess -> guess.status() == 422).hasSizeBetween(10, 12);
        assertThat(guesses).map(Response::status).containsOnly(422, 429);
    }
}
