package dev.galley.system.marks;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.events.CloudEvent;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SystemTest
class StateMarksIT {

    private static final String MARKS = "galley.marks.v1";

    private final Galley galley;
    private final SampleArticle article;

    StateMarksIT(Galley galley) {
        this.galley = galley;
        this.article = SampleArticle.newDraft(galley);
    }

    @Test
    void eachStateBringsItsOwnMarkAndNoOther() {
        String file = article.attach();
        assertMarked(file, "DRAFT");
        article.perform(article.author(), "submit");
        assertMarked(file, "IN REVIEW");
        article.perform(article.reviewer(), "approve");
        assertMarked(file, "APPROVED");
        article.perform(article.editor(), "publish", "publicationDate", "2090-03-01T09:30:00Z");
        assertMarked(file, "EMBARGOED until 2090-03-01 09:30 UTC");
        article.perform(article.editor(), "withdraw");
        assertMarked(file, "DRAFT");
        article.submitAndApprove();
        article.perform(article.editor(), "publish");
        assertMarked(
                file,
                "Published "
                        + article.author()
                                .get("/articles/" + article.id())
                                .text("/publicationDate")
                                .substring(0, 10));
        article.perform(article.editor(), "retract", "comment", "Wrong totals");
        assertMarked(file, "RETRACTED");
    }

    @Test
    void aFilesOwnTextHoldsUntilARetraction() {
        String file = article.attach(Form.withFile("a.pdf", Pdfs.withPages(2))
                .field("watermarkText", "Ours: {status}")
                .field("position", "top"));
        assertMarked(file, "Ours: draft");
        article.submitAndApprove();
        article.perform(article.editor(), "publish");
        assertMarked(file, "Ours: published");
        article.perform(article.editor(), "retract", "comment", "Wrong totals");
        assertMarked(file, "RETRACTED");
    }

    @Test
    void aRepeatedRequestGetsTheSameAnswer() {
        String file = article.attach();
        assertMarked(file, "DRAFT");

        EventInjector.repeat(galley, "galley.files.v1", file, "dev.galley.file.mark-requested");

        try (Topic marks = galley.topic(MARKS)) {
            List<CloudEvent> answers =
                    eventually("a second answer").until(() -> marks.withKey(file), found -> found.size() >= 2);
            assertThat(answers.get(1).data()).isEqualTo(answers.get(0).data());
        }
        assertMarked(file, "DRAFT");
    }

    @Test
    void aLateResultNeverReplacesANewerOne() {
        String file = article.attach();
        assertMarked(file, "DRAFT");
        article.perform(article.author(), "submit");
        assertMarked(file, "IN REVIEW");

        long version = EventInjector.repeat(galley, MARKS, file, "dev.galley.mark.completed")
                .version();
        EventInjector.send(
                galley,
                MARKS,
                List.of(
                        EventInjector.event("dev.galley.mark.failed", file, """
                        {"id": "%s", "version": %d, "status": "draft", "reason": "Late"}""".formatted(file, version)),
                        EventInjector.event(
                                "dev.galley.mark.failed",
                                file,
                                "Once this is set aside, the two before it were handled")));

        try (Topic letters = galley.topic("galley.dead-letters.v1")) {
            letters.await(file, "dev.galley.mark.failed");
        }
        assertMarked(file, "IN REVIEW");
    }

    private void assertMarked(String file, String mark) {
        List<String> others = Stream.of("DRAFT", "IN REVIEW", "APPROVED", "EMBARGOED", "Published", "RETRACTED", "Ours")
                .filter(other -> !mark.startsWith(other))
                .toList();
        assertThat(article.markedPagesOf(file))
                .hasSize(2)
                .allSatisfy(page ->
                        assertThat(page).containsIgnoringWhitespaces(mark).doesNotContain(others));
    }
}
