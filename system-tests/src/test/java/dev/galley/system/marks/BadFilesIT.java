package dev.galley.system.marks;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import org.junit.jupiter.api.Test;

/** What a refusal does across the services. watermark-service's {@code MarkFileTest} has the other causes. */
@SystemTest
class BadFilesIT {

    @Test
    void aBadFileFailsWithItsCauseIsKeptAndHoldsUpNoOther(Galley galley) {
        byte[] content = Pdfs.needingAPassword();
        SampleArticle article = SampleArticle.newDraft(galley);

        String bad = article.attach(Form.withFile("<b>bad.pdf", content));
        String good = article.attach();

        assertThat(article.markedPagesOf(good)).allMatch(page -> page.contains("DRAFT"));
        String reason = awaitFailure(article, bad);
        assertThat(reason).contains("password");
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

    private static String awaitFailure(SampleArticle article, String file) {
        Response answer = eventually("the file has failed")
                .until(
                        () -> article.author().get("/files/" + file),
                        found -> found.text("/marking/status").equals("failed"));
        return answer.text("/marking/reason");
    }
}
