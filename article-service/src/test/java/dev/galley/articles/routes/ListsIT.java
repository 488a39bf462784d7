package dev.galley.articles.routes;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.api.Client;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

@QuarkusTest
class ListsIT extends RouteTest {

    @BeforeEach
    void startWithAnAuthorWhoHasNoArticles() {
        team = Team.of(galley).withAuthor(galley.newUser("author"));
    }

    @Test
    void pagingNeitherRepeatsNorSkipsWhileArticlesComeAndGo() {
        List<String> drafts = Stream.generate(() -> team.articleIn("draft"))
                .limit(5)
                .collect(Collectors.toCollection(ArrayList::new));
        String list = "/articles?limit=2&status=draft&author="
                + team.author().username().toUpperCase(Locale.ROOT);

        List<String> seen = new ArrayList<>();
        for (String cursor = ""; !cursor.equals("null"); ) {
            Response page = team.editor().get(list + "&cursor=" + cursor).expect(200);
            page.items()
                    .forEach(item -> seen.add(0, "/articles/" + item.get("id").asText()));
            team.author().delete(seen.get(0)).expect(204);
            team.articleIn("draft");
            cursor = page.text("/next");
        }

        assertThat(seen).isEqualTo(drafts);
    }

    @Test
    void aSearchFindsTitleAndContentAndOnlyWhatTheCallerMaySee() {
        String word = Team.uniqueWord();
        Team.STATES.forEach(state -> team.advance(team.draft("Harvest " + word, "Apples were ripening"), state));
        Function<Client, Stream<String>> hits =
                client -> client.get("/articles?q=ripen+APPLE+" + word).expect(200).items().stream()
                        .map(item -> item.get("status").asText());

        assertThat(hits.apply(galley.anonymous())).containsExactly("retracted", "published");
        assertThat(hits.apply(team.reviewer())).hasSize(5).doesNotContain("draft");
        assertThat(hits.apply(team.author())).hasSize(6);
        assertThat(team.editor().get("/articles?q=pears+" + word).items()).isEmpty();
        assertThat(team.editor()
                        .get("/articles?q=" + URLEncoder.encode("'); drop table articles; -- & | ! :* " + word, UTF_8))
                        .expect(200)
                        .items())
                .isEmpty();
    }

    @Test
    void aSearchFollowsEdits() {
        String before = Team.uniqueWord();
        String after = Team.uniqueWord();
        team.author()
                .patch(team.draft("Title", before), Map.of("content", after))
                .expect(200);

        assertThat(team.author().get("/articles?q=" + before).items()).isEmpty();
        assertThat(team.author().get("/articles?q=" + after).items()).hasSize(1);
    }

    @Test
    void thePublicSeesNoAddressesAndCanAskWhetherAnythingChanged() {
        String article = team.articleIn("published");
        Response first = galley.anonymous().get(article).expect(200);
        Client caching = galley.anonymous().with("If-None-Match", first.header("ETag"));

        assertThat(first.body()
                        + galley.anonymous()
                                .get("/articles?author=" + team.author().username())
                                .body())
                .contains(team.author().username())
                .doesNotContain("@", "approvals");
        assertThat(caching.get(article).expect(304).bytes()).isEmpty();
        team.editor()
                .post(article + "/retract", Map.of("comment", "Wrong year"))
                .expect(200);
        assertThat(caching.get(article).expect(200).text("/retraction/reason")).isEqualTo("Wrong year");
    }

    @Test
    void theFeedHoldsPublishedArticlesAsTextAndNothingEmbargoed() throws Exception {
        String feed = galley.url() + "/feed.atom";
        String title = "<b>R&D</b> ]]> " + Team.uniqueWord();
        String embargoed = Team.uniqueWord();
        team.advance(team.draft(embargoed, embargoed), "scheduled");
        String article = team.advance(team.draft(title, "Bell \u0007 <script>"), "published");

        Response answer = galley.anonymous().get(feed).expect(200);
        Document xml = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(answer.bytes()));

        assertThat(answer.header("Content-Type")).startsWith("application/atom+xml");
        NodeList titles = xml.getElementsByTagNameNS("http://www.w3.org/2005/Atom", "title");
        assertThat(IntStream.range(0, titles.getLength())
                        .mapToObj(i -> titles.item(i).getTextContent()))
                .contains(title);
        assertThat(answer.body()).doesNotContain(embargoed, "@example.org");
        // The feed is the whole system's, so another test's embargo may end between two requests.
        Client caching = eventually("an unchanged feed is not sent again")
                .until(
                        () -> galley.anonymous()
                                .with(
                                        "If-None-Match",
                                        galley.anonymous().get(feed).header("ETag")),
                        holder -> holder.get(feed).status() == 304);
        team.editor().post(article + "/unpublish").expect(200);
        assertThat(caching.get(feed).expect(200).body()).doesNotContain(article.replace("/articles/", ""));
    }
}
