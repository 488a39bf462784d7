package dev.galley.system.events;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SystemTest
class OutageIT {

    /** The launcher starts the program again, which takes it some seconds. DependencyDownIT has S3 and Kafka. */
    @ParameterizedTest
    @ValueSource(strings = {"smtp", "watermark-service"})
    void aStepTakenDuringAnOutageGetsItsMarkAndItsMailAfterwards(String program, Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        String file = article.attach();
        assertThat(article.markedPagesOf(file)).allMatch(page -> page.contains("DRAFT"));

        galley.process(program).destroyForcibly();
        article.perform(article.author(), "submit");

        assertNothingWasLost(galley, article, file);
    }

    @Test
    void eventsThatComeWhilePostgresIsDownAreNotSetAside(Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);
        String file = article.attach();
        article.markedPagesOf(file);
        ProcessHandle postgres = galley.process("postgres");

        postgres.destroyForcibly();
        EventInjector.repeat(galley, "galley.marks.v1", file, "dev.galley.mark.completed");
        EventInjector.repeat(galley, "galley.articles.v1", article.id(), "dev.galley.article.drafted");
        eventually("the API takes writes again")
                .ignoreExceptions()
                .until(() -> !galley.process("postgres").equals(postgres)
                        && article.author()
                                        .post("/articles/" + article.id() + "/submit")
                                        .status()
                                == 200);

        assertNothingWasLost(galley, article, file);
    }

    private static void assertNothingWasLost(Galley galley, SampleArticle article, String file) {
        assertThat(article.markedPagesOf(file)).allMatch(page -> page.contains("IN REVIEW"));
        article.awaitMail(article.reviewer().email(), "Review requested");
        try (Topic letters = galley.topic("galley.dead-letters.v1")) {
            assertThat(letters.all())
                    .noneMatch(
                            letter -> file.equals(letter.key()) || article.id().equals(letter.key()));
        }
    }
}
