package dev.galley.system.events;

import static dev.galley.system.harness.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Desk;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SystemTest
class OutageIT {

    /** The launcher starts the victim again, which takes it some seconds. DependencyDownIT has S3 and Kafka. */
    @ParameterizedTest
    @ValueSource(strings = {"smtp", "watermark-service"})
    void aStepTakenDuringAnOutageGetsItsMarkAndItsMailAfterwards(String victim, Galley galley) {
        Desk desk = Desk.open(galley);
        String file = desk.attach();
        assertThat(desk.pagesOf(file)).allMatch(page -> page.contains("DRAFT"));

        galley.process(victim).destroyForcibly();
        desk.step(desk.author(), "submit");

        assertNothingWasLost(galley, desk, file);
    }

    @Test
    void eventsThatComeWhilePostgresIsDownAreNotSetAside(Galley galley) {
        Desk desk = Desk.open(galley);
        String file = desk.attach();
        desk.pagesOf(file);
        ProcessHandle postgres = galley.process("postgres");

        postgres.destroyForcibly();
        Injector.repeat(galley, "galley.marks.v1", file, "dev.galley.mark.completed");
        Injector.repeat(galley, "galley.articles.v1", desk.id(), "dev.galley.article.drafted");
        eventually("the API takes writes again")
                .ignoreExceptions()
                .until(() -> !galley.process("postgres").equals(postgres)
                        && desk.author()
                                        .post("/articles/" + desk.id() + "/submit")
                                        .status()
                                == 200);

        assertNothingWasLost(galley, desk, file);
    }

    private static void assertNothingWasLost(Galley galley, Desk desk, String file) {
        assertThat(desk.pagesOf(file)).allMatch(page -> page.contains("IN REVIEW"));
        desk.awaitMail(desk.reviewer().email(), "Review requested");
        try (Topic letters = galley.topic("galley.dead-letters.v1")) {
            assertThat(letters.all())
                    .noneMatch(letter -> file.equals(letter.key()) || desk.id().equals(letter.key()));
        }
    }
}
