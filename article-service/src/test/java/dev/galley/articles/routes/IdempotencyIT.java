package dev.galley.articles.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Concurrently;
import dev.galley.testing.Eventually;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Client;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.Socket;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdempotencyIT extends RouteTest {

    private String key;
    private Client keyed;

    @BeforeEach
    void chooseAKey() {
        key = UUID.randomUUID().toString();
        keyed = team.author().with("Idempotency-Key", key);
    }

    @Test
    void aRepeatGetsTheFirstAnswerAndAnotherBodyIsRefused() {
        Response first = keyed.post("/articles", "{\"title\":\"Once\"}").expect(201);
        team.author()
                .patch("/articles/" + first.id(), Map.of("title", "Edited since"))
                .expect(200);

        Response repeat = team.author()
                .with("Idempotency-Key", "\"" + key + "\"")
                .post("/articles", "{ \"title\": \"Once\" }")
                .expect(201);

        assertThat(repeat.body()).isEqualTo(first.body());
        assertThat(repeat.header("Location"))
                .isEqualTo(first.header("Location"))
                .isNotNull();
        keyed.post("/articles", Map.of("title", "Other")).expectProblem(422, "idempotency-key-reused");
        keyed.post("/articles/" + first.id() + "/submit").expectProblem(422, "idempotency-key-reused");
        assertThat(galley.newUser("author")
                        .with("Idempotency-Key", key)
                        .post("/articles", Map.of("title", "Once"))
                        .expect(201)
                        .id())
                .isNotEqualTo(first.id());
    }

    @Test
    void simultaneousRepeatsCreateOneArticle() {
        String title = Team.uniqueWord();

        assertThat(Concurrently.call(12, number -> keyed.post("/articles", Map.of("title", title))))
                .extracting(Response::status)
                .contains(201)
                .isSubsetOf(201, 409);
        assertThat(team.author().get("/articles?q=" + title).items()).hasSize(1);
    }

    @Test
    void aRepeatedUploadIsOneFileAlsoAfterTheDraftWasSubmitted() {
        String article = team.articleIn("draft");
        byte[] pdf = Pdfs.withPages(1);
        String file = keyed.upload(article + "/files", Form.withFile("a.pdf", pdf))
                .expect(201)
                .id();
        team.advance(article, "review");

        assertThat(keyed.upload(article + "/files", Form.withFile("a.pdf", pdf))
                        .expect(201)
                        .id())
                .isEqualTo(file);
        keyed.upload(article + "/files", Form.withFile("a.pdf", Pdfs.withPages(2)))
                .expectProblem(422);
        assertThat(team.author().get(article + "/files").items()).hasSize(1);
    }

    @Test
    void aRepeatOfAnUploadThatIsStillArrivingGets409() throws IOException {
        String files = team.articleIn("draft") + "/files";
        Supplier<Response> repeat = () -> keyed.upload(files, Form.withFile("a.pdf", Pdfs.withPages(1)));

        try (Socket slow = new Socket(galley.url().getHost(), galley.url().getPort())) {
            slow.getOutputStream()
                    .write(String.join(
                                    "\r\n",
                                    "POST /api/v1" + files + " HTTP/1.1",
                                    "Host: galley",
                                    "Authorization: Bearer " + team.author().token(),
                                    "Idempotency-Key: " + key,
                                    "Content-Type: multipart/form-data; boundary=b",
                                    "Content-Length: 9999",
                                    "Expect: 100-continue",
                                    "",
                                    "")
                            .getBytes(UTF_8));
            assertThat(new String(slow.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 100");

            repeat.get().expectProblem(409, "request-in-flight");
        }

        Eventually.eventually("the abandoned upload frees its key")
                .until(() -> repeat.get().status() == 201);
    }

    @Test
    void aRepeatedInvitationIsSentOnce() {
        String user = "/users/" + galley.newUser("reviewer").username();
        Client admin = galley.admin().with("Idempotency-Key", key);
        String id = galley.admin().get(user).expect(200).id();
        int eventsBefore = galley.eventsOf(id).size();

        Response first = admin.post(user + "/invitation").expect(200);

        assertThat(admin.post(user + "/invitation").expect(200).body()).isEqualTo(first.body());
        assertThat(galley.eventsOf(id)).hasSize(eventsBefore + 1);
    }

    @Test
    void aTokenIsRepeatedAndARefusalIsNotRemembered() {
        String tokens = "/users/" + team.author().username() + "/tokens";
        keyed.post(tokens, Map.of("name", "\0")).expectProblem(422);

        assertThat(keyed.post(tokens).expect(201).text("/token"))
                .isEqualTo(keyed.post(tokens).expect(201).text("/token"));
    }
}
