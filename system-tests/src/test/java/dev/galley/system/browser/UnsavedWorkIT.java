package dev.galley.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.galley.system.harness.ClassOrder;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.ProcessSuspender;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Nobody loses work to a concurrent edit, a slow upload or an ended session, and the pages work without a mouse. */
@BrowserTest
@Order(ClassOrder.BUSY)
class UnsavedWorkIT {

    private final Galley galley;
    private final Chromium chromium;
    private final Team team;

    UnsavedWorkIT(Galley galley, Chromium chromium) {
        this.galley = galley;
        this.chromium = chromium;
        this.team = Team.of(galley);
    }

    @Test
    void aSaveAfterSomeoneElsesSaysSoAndKeepsWhatWasTyped() {
        String draft = team.draft("Harvest", "\nApples are ripe.");
        Tab author = chromium.signedIn(galley, team.author()).open(draft);
        assertThat(author.field("Text in")).hasValue("\nApples are ripe.");
        team.editor().patch(draft, Map.of("content", "Pears are ripe.")).expect(200);

        author.fill("Text in", "Apples are ripe and sweet.").press("Save draft");

        author.shows("Someone saved this draft meanwhile").checkAccessibility("clash");
        assertThat(author.field("Text in")).hasValue("Apples are ripe and sweet.");
        assertThat(team.author().get(draft).text("/content")).isEqualTo("Pears are ripe.");
        author.press("Save mine over theirs");
        assertThat(author.page().locator(".saved")).isVisible();
        assertThat(team.author().get(draft).text("/content")).isEqualTo("Apples are ripe and sweet.");
    }

    @Test
    void onesOwnUploadIsNoClashAndUnsavedTextIsNotLeftOutOfAReview() {
        String draft = team.draft("Harvest", "Apples");
        Tab author = chromium.signedIn(galley, team.author()).open(draft).fill("Title", "Late harvest");

        author.drop("Drop PDFs", "tables.pdf", Pdfs.withPages(1))
                .shows("tables.pdf")
                .press("Submit for review")
                .shows("Save the draft first");
        author.page().keyboard().press("Control+s");

        assertThat(author.page().locator("h1")).hasText("Late harvest");
        author.submit("Submit for review");
        assertThat(team.author().get(draft).text("/status")).isEqualTo("review");
    }

    @Test
    void anUploadShowsItsProgressUntilItIsAnswered() {
        Tab author = chromium.signedIn(galley, team.author()).open(team.draft("Harvest", "Apples"));
        List<Route> held = new ArrayList<>();
        author.page().route("**/files", route -> {
            if (route.request().method().equals("POST")) {
                held.add(route);
            } else {
                route.resume();
            }
        });

        author.drop("Drop PDFs", "tables.pdf", Pdfs.withPages(1));

        assertThat(author.page().getByLabel("tables.pdf").and(author.page().locator("progress")))
                .isVisible();
        author.page().waitForCondition(() -> !held.isEmpty());
        author.press("Submit for review").shows("Wait until the upload has finished");
        held.get(0).resume();
        assertThat(author.link("tables.pdf")).isVisible();
        assertThat(author.page().locator("progress")).hasCount(0);
    }

    @Test
    void aDecisionAsksBeforeItLeavesAnUnsentCommentBehind() {
        Tab reviewer = chromium.signedIn(galley, team.reviewer()).open(team.articleIn("review"));
        reviewer.fill("Note to the author", "Fine").submit("Approve");
        assertThat(reviewer.dialogs()).isEmpty();

        reviewer.open(team.articleIn("review"))
                .fill("Add a comment", "Half a thought")
                .submit("Approve");

        assertThat(reviewer.dialogs()).containsExactly("beforeunload");
    }

    @Test
    void anAuthorDoesNotSubmitAnEditorsChangeUnseen() {
        String draft = team.draft("Harvest", "Apples");
        Tab author = chromium.signedIn(galley, team.author()).open(draft);
        team.editor().patch(draft, Map.of("content", "Pears")).expect(200);

        author.press("Submit for review").shows("changed since you opened this page");

        assertThat(team.author().get(draft).text("/status")).isEqualTo("draft");
    }

    @Test
    void theMakingOfCopiesShowsItsProgress() {
        ArticleWithFile article = team.articleWithFile("reviewed");
        Tab editor = chromium.signedIn(galley, team.editor()).open(article.path() + "/release");

        ProcessSuspender.whileSuspended(
                List.of(galley.process("watermark-service")),
                () -> editor.fill("Names and addresses", Team.uniqueWord() + "@example.org")
                        .submit("Send copies")
                        .shows("Making copies: 0 of 1 recipient done"));

        editor.shows("1 ready");
        assertThat(editor.page().locator("progress")).hasCount(0);
    }

    @Test
    void whoeverWasSignedOutKeepsTheirText() {
        Tab author = chromium.signedIn(galley, team.author()).open(team.draft("Harvest", "Apples"));
        author.page().context().clearCookies();

        author.fill("Text in", "An hour's work").press("Save draft").shows("You were signed out");

        assertThat(author.field("Text in")).hasValue("An hour's work");
    }

    @Test
    void aReviewerCannotApproveWhatChangedBehindTheirPage() {
        String article = team.articleIn("review");
        Tab reviewer = chromium.signedIn(galley, team.reviewer()).open(article);
        team.author().post(article + "/withdraw").expect(200);
        team.author().patch(article, Map.of("content", "Something else")).expect(200);
        team.author().post(article + "/submit").expect(200);

        reviewer.press("Approve").shows("changed since you opened this page");

        assertThat(team.author().get(article).text("/status")).isEqualTo("review");
    }

    @Test
    void aReviewerApprovesWithTheKeyboardAlone() {
        String article = team.articleIn("review");
        Tab reviewer = chromium.signedIn(galley, team.reviewer()).open(article);
        var keyboard = reviewer.page().keyboard();

        keyboard.press("Tab");
        assertThat(reviewer.link("Skip to the content")).isInViewport();
        keyboard.press("Enter");
        for (int presses = 0;
                presses < 10
                        && !reviewer.page()
                                .evaluate("document.activeElement.textContent")
                                .equals("Approve");
                presses++) {
            keyboard.press("Tab");
        }
        assertThat(reviewer.button("Approve")).isFocused();
        reviewer.awaitNavigation(() -> keyboard.press("Enter")).shows("You approved");
    }

    @Test
    void aMarkdownFileBecomesADraftThatCanBeDeletedAgain() {
        Tab author = chromium.signedIn(galley, team.author()).open("/articles/new");

        author.awaitNavigation(
                () -> author.drop("Drop a Markdown", "notes.md", "# Frost report\r\nCold.".getBytes(UTF_8)));

        assertThat(author.field("Title")).hasValue("Frost report");
        String draft = URI.create(author.page().url()).getPath();
        author.submit("Delete the draft").shows("The draft was deleted");
        team.author().get(draft).expect(404);
    }
}
