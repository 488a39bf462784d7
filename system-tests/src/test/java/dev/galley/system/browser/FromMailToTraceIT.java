package dev.galley.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.ClassOrder;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Team;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** One article's whole way, with nothing but mail and a browser. */
@BrowserTest
@Order(ClassOrder.BUSY)
class FromMailToTraceIT {

    private static final String TEXT = """
            Prices rose by **2.4 %** in the year to November, after 2.1 % in October.

            ## By group

            | Group | Weight | Change |
            | --- | --: | --: |
            | Food | 14.2 | 3.1 % |
            | Housing and energy | 25.9 | 1.8 % |

            The method is described at https://example.org/method. <script>alert(1)</script>
            """;

    private final Galley galley;
    private final Chromium chromium;
    private final Team team;
    private final String word = Team.uniqueWord().substring(0, 20);
    private final String title = "Consumer prices <img src=x onerror=alert(1)> " + word;
    private final String ada = "ada-" + word + "@example.org";

    FromMailToTraceIT(Galley galley, Chromium chromium) {
        this.galley = galley;
        this.chromium = chromium;
        this.team = Team.of(galley).withAuthor(galley.newUser("author"));
    }

    @Test
    void anArticleIsWrittenReviewedReleasedDownloadedAndTraced() {
        Tab author = chromium.signedIn(galley, team.author());
        String article = write(author);
        review(author, article);
        Tab editor = chromium.signedIn(galley, team.editor());
        release(editor, article);
        trace(editor, download());
        publish(editor, article);
    }

    private String write(Tab author) {
        author.open("/").shows("Nothing is waiting for you").follow("New article");
        author.fill("Title", title)
                .fill("Text in", TEXT)
                .checkAccessibility("new-article")
                .press("Preview");
        assertThat(author.page().locator("#preview strong")).hasText("2.4 %");
        author.shows("<script>alert(1)</script>").submit("Save draft").shows("The draft is saved");

        author.drop("Drop PDFs", "<b>tables.pdf", Pdfs.withPages(2)).shows("<b>tables.pdf");
        author.drop("Drop PDFs", "locked.pdf", Pdfs.needingAPassword()).shows("Not marked", "password");
        awaitThumbnail(author);
        author.checkAccessibility("draft").press("Remove locked.pdf");
        assertThat(author.page().getByText("locked.pdf")).hasCount(0);
        author.submit("Submit for review").shows("sent to the reviewers", "no hand in it");

        return URI.create(author.page().url()).getPath();
    }

    private void review(Tab author, String article) {
        Mail request = galley.mailbox().await(team.reviewer().email(), word);
        chromium.visitor(galley)
                .open(request.header("List-Unsubscribe").replaceAll("[<>]", ""))
                .shows("Unsubscribe?")
                .checkAccessibility("unsubscribe");
        Tab reviewer = chromium.visitor(galley).open(request.links().get(0)).checkAccessibility("sign-in");
        reviewer.signIn(team.reviewer().username(), galley.setNewPassword(team.reviewer()))
                .shows(title, "Prices rose");
        awaitThumbnail(reviewer);
        assertThat(Pdfs.pageTexts(reviewer.download("<b>tables.pdf")))
                .hasSize(2)
                .allMatch(page -> page.contains("IN REVIEW"));
        assertThat(reviewer.page().getByText("Original")).hasCount(0);
        reviewer.fill("Add a comment", "Is <i>October</i> final?").press("Comment");
        assertThat(reviewer.page().locator("#comment-thread li")).containsText("Is <i>October</i> final?");
        reviewer.press("Request changes").shows("Comment is required");
        reviewer.fill("Note to the author", "October was revised to 2.2.")
                .submit("Request changes")
                .shows("went back to its author");

        author.open("/").shows("Changes requested").follow(title).shows("October was revised");
        author.fill("Text in", TEXT.replace("2.1", "2.2")).press("Save draft");
        assertThat(author.page().locator(".saved")).isVisible();
        author.submit("Submit for review");

        reviewer.open("/");
        assertThat(reviewer.page().locator(".article-card.mine").first()).containsText(title);
        reviewer.checkAccessibility("board").follow(title).follow("Changes").shows("Changes since the last review");
        assertThat(reviewer.page().locator(".diff ins")).hasText("2.2");
        assertThat(reviewer.page().locator(".diff del")).hasText("2.1");
        reviewer.checkAccessibility("changes").follow("Text");
        awaitThumbnail(reviewer);
        reviewer.checkAccessibility("review").submit("Approve").shows("You approved");
        assertThat(team.author().get(article).text("/status")).isEqualTo("reviewed");
    }

    private void release(Tab editor, String article) {
        LocalDate day = LocalDate.now(ZoneOffset.UTC).plusDays(3);
        editor.open("/").follow(title).follow("Plan the release").shows("Asia/Tokyo", "No recipients yet");
        editor.fill("End of the embargo", "2020-01-31T09:30")
                .press("Set the embargo")
                .shows("must be in the future");
        editor.fill("End of the embargo", day + "T09:30")
                .submit("Set the embargo")
                .shows("Under embargo until", "09:30");
        assertThat(team.editor().get(article).text("/publicationDate")).isEqualTo(day + "T00:30:00Z");
        chromium.visitor(galley)
                .open(article.replace("articles", "published"))
                .shows("Nothing is here")
                .checkAccessibility("not-found");

        String pasted = "Ada <b> Example\t" + ada;
        editor.fill("Names and addresses", pasted + "\nBo\tnowhere")
                .press("Send copies")
                .shows("Row 2");
        assertThat(editor.field("Names and addresses")).hasValue(pasted + "\nBo\tnowhere");
        editor.fill("Names and addresses", pasted).submit("Send copies").shows("1 ready");
        editor.awaitNavigation(() -> editor.drop(
                        "drop a CSV",
                        "press.csv",
                        ("Name;E-Mail\r\nBo Example;bo-" + word + "@example.org\r\n").getBytes(UTF_8)))
                .shows("2 ready");
    }

    private byte[] download() {
        Tab recipient = chromium.visitor(galley)
                .open(galley.mailbox().await(ada).links().get(0));
        return recipient
                .shows(title, "Embargoed until", "09:30", "Ada <b> Example")
                .checkAccessibility("recipient")
                .download("<b>tables.pdf");
    }

    private void trace(Tab editor, byte[] copy) {
        editor.follow("Leak lookup")
                .drop("Drop the PDF", "other.pdf", Pdfs.withPages(1))
                .shows("No match");
        editor.drop("Drop the PDF", "found.pdf", copy)
                .shows("This copy was made for", ada)
                .checkAccessibility("leak-lookup");
        String code = editor.page().locator("#trace-result code").textContent();
        assertThat(Pdfs.pageTexts(copy)).allMatch(page -> page.contains(code));
        editor.open("/traces")
                .fill("The code", code.toLowerCase(Locale.ROOT))
                .press("Look up")
                .shows(ada);

        editor.follow("See their downloads, or revoke their link");
        assertThat(editor.page().locator("#recipient-table tbody tr")).containsText("<b>tables.pdf");
        editor.submit("Revoke " + ada).shows("1 revoked", "Not downloaded").checkAccessibility("release");
        chromium.visitor(galley)
                .open(galley.mailbox().await(ada).links().get(0))
                .shows("ended by its sender")
                .checkAccessibility("link-ended");
    }

    private void publish(Tab editor, String article) {
        editor.page().getByText("Or publish without an embargo").click();
        editor.field("Anyone may read it").check();
        editor.submit("Publish now").shows("Public since");
        team.author()
                .getWhenReady("/files/" + team.author().get(article + "/files").text("/items/0/id") + "/content")
                .expect(200);
        Tab reader = chromium.visitor(galley)
                .open("/published")
                .checkAccessibility("published")
                .follow(title)
                .shows("Prices rose")
                .checkAccessibility("public-article");
        assertThat(Pdfs.pageTexts(reader.download("<b>tables.pdf"))).allMatch(page -> page.contains("Published"));

        editor.follow("Readers").shows("1 reader so far").checkAccessibility("readers");
        editor.follow("History")
                .shows("requested changes", "approved it", "set an embargo", "A recipient", "revoked a recipient")
                .checkAccessibility("history");
        editor.open("/search").fill("Search", word);
        assertThat(editor.page().locator("#found li")).hasCount(1);
        editor.checkAccessibility("search")
                .follow(title)
                .page()
                .getByText("Retract in public")
                .click();
        editor.fill("Reason", "The weights were <u>wrong</u>.").submit("Retract");
        reader.page().reload();
        reader.shows("This article was retracted", "The weights were <u>wrong</u>.")
                .checkAccessibility("retracted");
    }

    /** The page is never loaded again meanwhile, so this is the marking state updating by itself. */
    private static void awaitThumbnail(Tab tab) {
        assertThat(tab.page().locator("#files .pending")).hasCount(0);
        assertThat(tab.page().locator("#files img")).not().hasJSProperty("naturalWidth", 0);
    }
}
