package dev.galley.system.marks;

import static dev.galley.system.harness.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Form;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.Response;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SystemTest
class BadFilesIT {

    static Stream<Arguments> badFiles() {
        byte[] whole = Pdfs.withPages(20);
        return Stream.of(
                argumentSet("no PDF", "Only some words".getBytes(UTF_8), "PDF"),
                argumentSet("cut short", Arrays.copyOf(whole, whole.length / 2), "cut short"),
                argumentSet("locked", Pdfs.needingAPassword(), "password"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void aBadFileFailsWithItsCauseIsKeptAndHoldsUpNoOther(byte[] content, String cause, Galley galley) {
        SampleArticle article = SampleArticle.newDraft(galley);

        String bad = article.attach(Form.withFile("<b>bad.pdf", content));
        String good = article.attach();

        assertThat(article.markedPagesOf(good)).allMatch(page -> page.contains("DRAFT"));
        String reason = awaitFailure(article, bad);
        assertThat(reason).contains(cause);
        Mail mail = article.awaitMail(article.author().email(), "File held back");
        assertThat(mail.text()).contains("<b>bad.pdf", reason);
        assertThat(mail.html()).contains("&lt;b&gt;bad.pdf");
        assertThat(article.author()
                        .get("/files/" + bad + "/original")
                        .expect(200)
                        .bytes())
                .isEqualTo(content);
        assertThat(article.author().get("/files/" + bad + "/content").status()).isBetween(400, 499);
    }

    @Test
    void aFileIsGivenUpWhenThreeProcessesHaveDiedMarkingIt(Galley galley) throws IOException {
        SampleArticle article = SampleArticle.newDraft(galley);
        String file = article.attach();
        article.markedPagesOf(file);
        try (Topic marks = galley.topic("galley.marks.v1")) {
            Path copy = galley.data()
                    .resolve("s3/galley")
                    .resolve(
                            marks.withKey(file).get(0).data().at("/parts/0/key").asText());
            for (int attempt = 1; attempt <= 3; attempt++) {
                // To some stores, a file is an object only with its extended attributes.
                Files.copy(copy, Path.of(copy + ".attempt-" + attempt), StandardCopyOption.COPY_ATTRIBUTES);
            }

            EventInjector.repeat(galley, "galley.files.v1", file, "dev.galley.file.mark-requested");

            assertThat(marks.await(file, "dev.galley.mark.failed"))
                    .anyMatch(answer -> answer.value().contains("crashed 3 times"));
        }
    }

    private static String awaitFailure(SampleArticle article, String file) {
        Response answer = eventually("the file has failed")
                .until(
                        () -> article.author().get("/files/" + file),
                        found -> found.text("/marking/status").equals("failed"));
        return answer.text("/marking/reason");
    }
}
