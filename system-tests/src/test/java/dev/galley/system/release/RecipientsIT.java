package dev.galley.system.release;

import static dev.galley.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Recipient;
import dev.galley.system.harness.SampleArticle;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Eventually;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SystemTest
class RecipientsIT {

    private final Galley galley;
    private final Team team;
    private final Client anyone;

    RecipientsIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
        this.anyone = galley.anonymous();
    }

    @Test
    void eachRecipientGetsTheirOwnCopyAndTheEditorSeesWhoFetchedIt() throws IOException {
        ArticleWithFile article = team.articleWithFile("scheduled");
        Recipient first = Recipient.named("Zoë <i>Example</i>");
        Recipient second = Recipient.named("Пример Читатель");
        Recipient.addAll(team, article, first, second);
        String link = first.awaitLink(galley);

        assertThat(anyone.get(link).expect(200).body())
                .contains("Embargoed until", "tables.pdf", "Zoë &lt;i&gt;")
                .doesNotContain(second.email());
        anyone.send(anyone.request(link + article.filePath()).method("HEAD", BodyPublishers.noBody()))
                .expect(200);
        assertThat(Pdfs.pageTexts(
                        second.downloadCopy(galley, article).expect(200).bytes()))
                .hasSize(2)
                .allSatisfy(page -> assertThat(page)
                        .contains("EMBARGOED", second.name(), second.email())
                        .doesNotContain(first.email()));

        Response list = team.editor().get(article.path() + "/recipients");
        assertThat(list.items())
                .extracting(item -> item.get("downloads").size())
                .containsExactly(0, 1);
        assertThat(list.text("/counts/ready")).isEqualTo("2");
        assertThat(team.editor().get(article.path() + "/history").body())
                .contains(list.text("/items/1/id"))
                .doesNotContain(list.text("/items/0/id"));
        assertInNoLogOrEvent(link.replaceFirst(".*/r/", ""));
    }

    @Test
    void aCopyCanBeFetchedInRangesAcrossItsParts() {
        ArticleWithFile article = team.articleWithFile("reviewed");
        Recipient recipient = Recipient.named("Ada Example");
        Recipient.addAll(team, article, recipient);
        Response whole = recipient.downloadCopy(galley, article).expect(200);
        String url = recipient.awaitLink(galley) + article.filePath();
        int size = whole.bytes().length;

        Response middle = anyone.with("Range", "bytes=5-" + (size - 6))
                .with("If-Range", whole.header("ETag"))
                .get(url)
                .expect(206);

        assertThat(whole.header("Content-Length")).isEqualTo(String.valueOf(size));
        assertThat(middle.bytes()).isEqualTo(Arrays.copyOfRange(whole.bytes(), 5, size - 5));
        assertThat(middle.header("Content-Range")).isEqualTo("bytes 5-" + (size - 6) + "/" + size);
        assertThat(anyone.with("Range", "bytes=-10").get(url).expect(206).body())
                .contains("%%EOF");
        assertThat(anyone.with("Range", "bytes=" + size + "-")
                        .get(url)
                        .expectProblem(416)
                        .header("Content-Range"))
                .isEqualTo("bytes */" + size);
        anyone.with("If-None-Match", whole.header("ETag")).get(url).expect(304);
        assertThat(team.editor().get(article.path() + "/recipients").json().at("/items/0/downloads"))
                .hasSize(1);
        anyone.with("Range", "bytes=5-").with("If-Range", "\"other\"").get(url).expect(200);
    }

    @Test
    void anAddressIsOneRecipientAndARevokedOneStaysRevoked() {
        ArticleWithFile article = team.articleWithFile("reviewed");
        Recipient recipient = Recipient.named("Zoë Example");
        Recipient upperCase = new Recipient("Other", recipient.email().toUpperCase(Locale.ROOT));
        Response added = team.addRecipientsFromCsv(
                        article,
                        "E-Mail;Name\r\n" + recipient.email() + ";Zoë Example\r\n" + upperCase.email() + ";Other\r\n")
                .expect(201);
        assertThat(added.items())
                .singleElement()
                .extracting(item -> item.get("name").asText())
                .isEqualTo("Zoë Example");
        String link = recipient.awaitLink(galley);

        team.editor().delete("/recipients/" + added.text("/items/0/id")).expect(204);

        anyone.get(link + article.filePath()).expectProblem(410);
        assertThat(anyone.with("Accept", "text/html").get(link).expect(410).body())
                .contains("<h1>This link was ended");
        Response again = Recipient.addAll(team, article, upperCase);
        assertThat(List.of(again.text("/items/0/id"), again.text("/items/0/status")))
                .containsExactly(added.text("/items/0/id"), "revoked");
        assertThat(recipient.countInvitations(galley)).isOne();
    }

    @Test
    void aLinkExpiresCannotBeAlteredAndOpensNoOtherFile() {
        ArticleWithFile article = team.articleWithFile(
                "reviewed", Form.withFile("data.csv", new byte[] {'1'}).field("watermark", "false"));
        Recipient expiringSoon = Recipient.named("Brief");
        Recipient other = Recipient.named("Other");
        Recipient.addAll(team, article, other);
        team.editor()
                .post(
                        article.path() + "/recipients",
                        Map.of(
                                "recipients",
                                List.of(Map.of("email", expiringSoon.email())),
                                "expiresAt",
                                Instant.now().plusSeconds(8).toString()))
                .expect(201);
        String link = other.awaitLink(galley);

        anyone.get(link.substring(0, link.length() - 1) + (link.endsWith("A") ? "B" : "A"))
                .expectProblem(404);
        anyone.get(link + team.articleWithFile("reviewed").filePath()).expectProblem(404);
        Eventually.eventually("it expires")
                .until(() -> team.editor()
                        .get(article.path() + "/recipients")
                        .text("/items/1/status")
                        .equals("expired"));

        String id = team.editor().get(article.path() + "/recipients").text("/items/1/id");
        String expired = expiringSoon.awaitLink(galley);
        anyone.get(expired + article.filePath()).expectProblem(410, "expired");
        assertThat(Recipient.addAll(team, article, expiringSoon).text("/items/0/id"))
                .isEqualTo(id);
        Mail again = galley.mailbox()
                .await(expiringSoon.email(), mail -> !Recipient.linkIn(mail).equals(expired));
        anyone.getWhenReady(Recipient.linkIn(again) + article.filePath()).expect(200);
        anyone.get(expired + article.filePath()).expectProblem(410, "expired");
    }

    @Test
    void aFileThatCannotBeMarkedIsNotSentAndTheEditorIsTold() {
        String name = Team.uniqueWord() + ".pdf";
        SampleArticle sample = SampleArticle.newDraft(galley);
        sample.attachAndApproveBeforeMarking(Form.withFile(name, Pdfs.needingAPassword()));
        ArticleWithFile article = new ArticleWithFile(sample.id(), "");
        Recipient recipient = Recipient.named("Ada Example");

        Recipient.addAll(team, article, recipient);

        galley.mailbox()
                .await(
                        team.editor().email(),
                        mail -> mail.text().contains(name) && mail.text().contains("password"));
        Response list = team.editor().get(article.path() + "/recipients");
        assertThat(list.text("/items/0/status")).isEqualTo("failed");
        assertThat(list.text("/items/0/copies/0/reason")).contains("password");
        assertThat(list.text("/items/0/copies/0/code")).isEqualTo("needs-password");
        assertThat(ScriptlessBrowser.signedIn(galley, team.editor())
                        .post(article.path() + "/recipients", Map.of("recipients", "bo@example.org", "zone", "UTC"))
                        .expect(409)
                        .body())
                .contains("Cannot send copies", name);
        assertThat(recipient.countInvitations(galley)).isZero();
    }

    @Test
    void aRetryMakesWhatHadFailedAndSendsTheLinkOnce() throws IOException {
        ArticleWithFile article = team.articleWithFile("review");
        team.author().getWhenReady(article.filePath() + "/content").expect(200);
        Path original = galley.data().resolve("s3/galley/originals/" + article.fileId());
        Path aside = Files.move(original, galley.data().resolve("scratch/" + article.fileId()));
        team.reviewer().post(article.path() + "/approve").expect(200);
        Recipient recipient = Recipient.named("Ada Example");
        Recipient.addAll(team, article, recipient);
        team.editor().getWhenReady(article.filePath() + "/content").expectProblem(409, "mark-failed");
        eventually("the copy has failed")
                .until(() -> team.editor()
                        .get(article.path() + "/recipients")
                        .text("/items/0/status")
                        .equals("failed"));
        Files.move(aside, original);

        assertThat(team.editor().post(article.filePath() + "/retry").expect(200).text("/marking/status"))
                .isEqualTo("pending");

        assertThat(Pdfs.pageTexts(
                        recipient.downloadCopy(galley, article).expect(200).bytes()))
                .allMatch(page -> page.contains("Ada Example"));
        team.editor().getWhenReady(article.filePath() + "/content").expect(200);
        assertThat(team.editor().post(article.filePath() + "/retry").expect(200).text("/marking/status"))
                .isEqualTo("ready");
        assertThat(recipient.countInvitations(galley)).isOne();
    }

    @Test
    void aFileThatOptedOutGoesAsItIsAndIsShownAsUntraceable() {
        byte[] data = "a,b\n1,2\n".getBytes(UTF_8);
        ArticleWithFile article =
                team.articleWithFile("reviewed", Form.withFile("data.csv", data).field("watermark", "false"));
        Recipient recipient = Recipient.named("Ada Example");

        assertThat(Recipient.addAll(team, article, recipient).text("/untraceable/0/id"))
                .isEqualTo(article.fileId());
        assertThat(recipient.downloadCopy(galley, article).expect(200).bytes()).isEqualTo(data);
    }

    private void assertInNoLogOrEvent(String token) throws IOException {
        try (Stream<Path> logs = Files.list(galley.data().resolve("logs"))) {
            assertThat(logs)
                    .isNotEmpty()
                    .allSatisfy(log -> assertThat(new String(Files.readAllBytes(log), UTF_8).contains(token))
                            .as("%s holds the token", log)
                            .isFalse());
        }
        for (String name : List.of("recipients", "copy-orders", "copies")) {
            try (Topic topic = galley.topic("galley." + name + ".v1")) {
                assertThat(topic.all())
                        .isNotEmpty()
                        .noneMatch(event -> event.toString().contains(token));
            }
        }
    }
}
