package dev.galley.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the run's Galley made of {@code --demo} and of its settings file. */
@SystemTest
class DemoIT {
    private final Galley galley;

    DemoIT(Galley galley) {
        this.galley = galley;
    }

    @BeforeEach
    void onlyIfThisRunStartedIt() {
        galley.launcher();
    }

    @Test
    void theDemoPublishesAnArticleWithAMarkedPdf() throws IOException {
        String id = galley.read("demo/article-id");
        Response pdf = galley.anonymous().get("/files/" + galley.read("demo/file-id") + "/content");

        assertThat(galley.anonymous().get("/articles/" + id).expect(200).text("/status"))
                .isEqualTo("published");
        assertThat(Pdfs.pageTexts(pdf.expect(200).bytes())).hasSize(2).allMatch(page -> page.contains("Published "));
        assertThat(Pdfs.pageTexts(Files.readAllBytes(galley.data().resolve("demo/2-in-review.pdf"))))
                .allMatch(page -> page.contains("IN REVIEW"));
        assertThat(galley.launcher().output())
                .anyMatch(line -> line.endsWith("/published/" + id))
                .contains("Galley is ready at " + galley.url());
    }

    @Test
    void theDemoPrintsAWorkingPasswordForEachRole() {
        assertThat(List.of("author", "reviewer", "editor", "admin")).allSatisfy(role -> {
            String[] printed = galley.launcher().output().stream()
                    .map(line -> line.strip().split(" +", -1))
                    .filter(words -> words.length == 2 && words[0].equals(role))
                    .findFirst()
                    .orElseThrow();
            new ScriptlessBrowser(galley).signIn(role, printed[1]).expect(303);
        });
    }

    @Test
    void theSettingsFileOverrulesDefaultsAndTheEnvironmentOverrulesTheFile() {
        assertThat(galley.mailbox()
                        .await("reviewer@example.org", "Quarterly figures")
                        .header("From"))
                .contains("desk@example.org");
        galley.mailbox().await(Galley.WATCH_ADDRESS, "Quarterly figures");
        assertThat(galley.mailbox().to("overruled@example.org")).isEmpty();
    }
}
