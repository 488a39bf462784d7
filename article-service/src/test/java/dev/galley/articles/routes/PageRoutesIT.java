package dev.galley.articles.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.access.PageVisitors;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages refuse, and what they do for a browser that runs no script. */
@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageRoutesIT extends RouteTest {

    private PageVisitors visitors;

    /** Once for all tests, because hashing a password is slow on purpose. */
    @BeforeAll
    void signIn() {
        visitors = PageVisitors.of(galley);
    }

    @Test
    void eachPageOpensOnlyForThoseItIsFor() {
        ArticleWithFile embargoed = team.articleWithFile("scheduled");
        String article = embargoed.path();
        String draft = team.articleIn("draft");
        String published = team.articleIn("published");
        // The public, another author, the owner, a reviewer, an editor.
        Map<String, String> pages = Map.ofEntries(
                Map.entry("/", "303 200 200 200 200"),
                Map.entry("/search?q=x", "303 200 200 200 200"),
                Map.entry("/articles/new", "303 200 200 403 403"),
                Map.entry(draft, "303 404 200 404 200"),
                Map.entry(article, "303 404 200 200 200"),
                Map.entry(article + "/changes", "303 404 200 200 200"),
                Map.entry(article + "/history", "303 404 200 200 200"),
                Map.entry(article + "/access", "303 404 403 403 200"),
                Map.entry(article + "/access.csv", "303 404 403 403 200"),
                Map.entry(article + "/release", "303 404 403 403 200"),
                Map.entry(article.replace("articles", "published"), "404 404 404 404 404"),
                Map.entry(embargoed.filePath() + "/original", "303 404 200 403 200"),
                Map.entry(published, "303 303 200 200 200"),
                Map.entry(published + "/changes", "303 403 200 200 200"),
                Map.entry(published + "/history", "303 403 200 200 200"),
                Map.entry(published + "/readers", "303 403 200 403 200"),
                Map.entry(published.replace("articles", "published"), "200 200 200 200 200"),
                Map.entry("/traces", "303 403 403 403 200"),
                Map.entry("/settings/users", "303 403 403 403 403"),
                Map.entry("/settings/users/" + team.author().username(), "303 403 403 403 403"),
                Map.entry("/settings/erasure", "303 403 403 403 403"),
                Map.entry("/settings/webhooks", "303 403 403 403 403"),
                Map.entry("/settings/dead-letters", "303 403 403 403 403"));

        visitors.expectStatuses(pages);
        assertThat(visitors.stranger().get("/").body()).doesNotContain(embargoed.id(), draft);
        assertThat(visitors.anonymous().get("/published").body())
                .doesNotContain(embargoed.id(), team.author().email());
    }

    @Test
    void anAuthorsFormsDoNothingThatOnlyOthersMayDo() {
        String approved = team.articleIn("reviewed");
        String other = "/settings/users/" + team.editor().username();
        String id = UUID.randomUUID().toString();
        Map<String, String> fields = Map.ofEntries(
                Map.entry("step", "publish"),
                Map.entry("date", "2090-01-31T09:30"),
                Map.entry("zone", "UTC"),
                Map.entry("recipients", "a@example.org"),
                Map.entry("code", "7F3KQ-M92XD"),
                Map.entry("url", galley.url().toString()),
                Map.entry("types", "*"));
        ScriptlessBrowser author = visitors.owner();

        assertThat(List.of(
                        approved + "/steps",
                        approved + "/embargo",
                        approved + "/recipients",
                        approved + "/recipients/file",
                        "/recipients/" + id + "/revoke",
                        "/traces/code",
                        "/traces/file",
                        "/settings/users",
                        other,
                        other + "/invitation",
                        other + "/hand-over",
                        "/settings/webhooks",
                        "/settings/webhooks/" + id + "/delete",
                        "/settings/deliveries/" + id + "/retry",
                        "/settings/dead-letters/" + id + "/replay"))
                .allSatisfy(path -> author.post(path, fields).expect(403));
    }

    @Test
    void aReviewerIsNeitherOfferedNorAllowedToApproveTheirOwnArticle() {
        User both = galley.newUser("author", "reviewer");
        String own = team.withAuthor(both).articleIn("review");
        ScriptlessBrowser browser = ScriptlessBrowser.signedIn(galley, both);

        assertThat(browser.get(own).body())
                .contains("value=\"request-changes\"")
                .doesNotContain("value=\"approve\"");
        assertThat(browser.post(own + "/steps", Map.of("step", "approve"))
                        .expect(403)
                        .body())
                .contains("Nobody who wrote");
    }

    @Test
    void aLargeFormIsRefusedWhereNoSignInIsNeeded() {
        assertThat(new ScriptlessBrowser(galley)
                        .signIn("admin", "x".repeat(9_000))
                        .expect(413)
                        .body())
                .contains("8000 bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cross-site", "same-site", "none"})
    void aFormFromAnotherSiteChangesNothing(String site) {
        String draft = team.articleIn("draft");

        visitors.owner()
                .with("Sec-Fetch-Site", site)
                .post(draft + "/steps", Map.of("step", "submit"))
                .expect(403);

        assertThat(team.author().get(draft).text("/status")).isEqualTo("draft");
    }

    @Test
    void withoutFetchMetadataAFormMustNameGalleyAsItsOrigin() {
        Function<Client, Integer> signIn = client -> client.send(
                        "POST",
                        galley.url() + "/sign-in",
                        "application/x-www-form-urlencoded",
                        HttpRequest.BodyPublishers.ofString(
                                "username=admin&password=" + URLEncoder.encode(galley.adminPassword(), UTF_8)))
                .status();

        assertThat(signIn.apply(galley.anonymous())).isEqualTo(403);
        assertThat(signIn.apply(galley.anonymous().with("Origin", "null"))).isEqualTo(403);
        assertThat(signIn.apply(galley.anonymous().with("Origin", galley.url() + ".example.org")))
                .isEqualTo(403);
        assertThat(signIn.apply(galley.anonymous().with("Origin", galley.url().toString())))
                .isEqualTo(303);
    }

    @Test
    void aPageAllowsNothingInlineAndNothingFromElsewhere() {
        Response page = visitors.owner().get(team.articleIn("draft")).expect(200);

        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .contains("frame-ancestors 'none'")
                .doesNotContain("unsafe", "http", "*");
        assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void withoutScriptsAClashBringsBackTheWholePageWithWhatWasTyped() {
        String draft = team.articleIn("draft");
        ScriptlessBrowser author = visitors.owner();
        Matcher base = Pattern.compile("name=\"base\" value=\"(\\w+)\"")
                .matcher(author.get(draft).body());
        assertThat(base.find()).isTrue();
        author.post(draft, Map.of("base", base.group(1), "title", "First", "content", "One\r\nTwo"))
                .expect(303);

        Response clash = author.post(
                        draft, Map.of("base", base.group(1), "title", "Second", "content", "Mine </textarea>"))
                .expect(409);

        assertThat(clash.body()).contains("<html", "saved this draft meanwhile", "Mine &lt;/textarea&gt;</textarea>");
        assertThat(team.author().get(draft).text("/content")).isEqualTo("One\nTwo");
    }

    @Test
    void anEmbargoWithoutADateIsRefusedAndNotTakenForNow() {
        String article = team.articleIn("reviewed");

        visitors.editor()
                .post(article + "/embargo", Map.of("date", "", "zone", "UTC"))
                .expect(422);

        assertThat(team.editor().get(article).text("/status")).isEqualTo("reviewed");
    }
}
