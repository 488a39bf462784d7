package dev.galley.articles.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.api.Response;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class BadInputIT extends RouteTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"title":                              | 400 | not valid JSON
            {"title": "a"} {}                      | 400 | JSON
            {"title": "a", "title": "b"}           | 400 | title
            ["title"]                              | 400 | one JSON object
            null                                   | 400 | one JSON object
            ''                                     | 422 | title is required
            {"title": " \\u00a0\\u200b"}           | 422 | title must not be blank
            {"title": 7}                           | 422 | title must be a string
            {"title": "a\\u0000"}                  | 422 | title must not contain a NUL
            {"title": "a", "content": "\\u0000"}   | 422 | content must not contain a NUL
            {"title": "a", "content": "\\ud800"}   | 422 | content must not contain half
            {"title": "a", "content": {}}          | 422 | content must be a string
            """)
    void aBadBodyNamesItsFault(String body, int status, String cause) {
        team.author().post("/articles", body).expectProblem(status, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /articles/nonsense                             | 404 | no article
            /articles/00000000-0000-0000-0000-000000000000 | 404 | no article
            /files/%00                                     | 404 | no file
            /nowhere                                       | 404 | no such route
            /articles?cursor=!!                            | 422 | cursor
            /articles?cursor=AAAA                          | 422 | cursor
            /articles?limit=0                              | 422 | limit
            /articles?limit=99999999999                    | 422 | limit
            /articles?status=secret                        | 422 | status must be one of
            /articles?q=a%00b                              | 422 | q must not contain a NUL
            /articles?q=---------------------------------a | 422 | dashes
            /articles?author=%00                           | 422 | author
            /articles/export?format=xml                    | 422 | format
            """)
    void aBadPathOrQueryNamesItsFault(String path, int status, String cause) {
        team.author().get(path).expectProblem(status, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/articles?q=100%", "/api/v1/articles/%zz"})
    void anUndecodableAddressIsRefused(String target) throws IOException {
        try (Socket socket = new Socket(galley.url().getHost(), galley.url().getPort())) {
            socket.getOutputStream()
                    .write(("GET " + target + " HTTP/1.1\r\nHost: galley\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400");
        }
    }

    @Test
    void contentIsTakenUpToItsLimitAndNoFurther() {
        String most = "ä".repeat(1 << 20);

        assertThat(team.author()
                        .post("/articles", Map.of("title", "Long", "content", most))
                        .expect(201)
                        .text("/content")
                        .equals(most))
                .isTrue();
        team.author()
                .post("/articles", Map.of("title", "Long", "content", most + "."))
                .expectProblem(413, "content", "2097152");
    }

    @Test
    void anOversizedBodyNamesTheLimitWithOrWithoutALength() {
        byte[] body = new byte[(16 << 20) + 1];

        team.author()
                .send("POST", "/articles", "application/json", BodyPublishers.ofByteArray(body))
                .expectProblem(413, "request-size");
        team.author()
                .send(
                        "POST",
                        "/articles",
                        "application/json",
                        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
                .expectProblem(413, "request-size");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"publishDate\": \"2999-01-01T00:00:00Z\"}",
                "{\"publicationDate\": \"2999-01-01T00:00:00\"}",
                "{\"publicationDate\": \"\"}",
                "{\"publicationDate\": \"2001-01-01T00:00:00Z\"}",
                "{\"publicationDate\": \"+99999999-01-01T00:00:00Z\"}",
                "{\"publicationDate\": 32472144000}"
            })
    void aMistakeInAnEmbargoNeverPublishes(String body) {
        String article = team.articleIn("reviewed");

        team.editor().post(article + "/publish", body).expectProblem(422, "Date");
        galley.anonymous().get(article).expectProblem(404);
    }

    @Test
    void anEmbargoSentInTheQueryIsRefused() {
        team.editor()
                .post(team.articleIn("reviewed") + "/publish?publicationDate=2999-01-01T00:00:00Z")
                .expectProblem(422, "JSON body");
    }

    @Test
    void aBodyOfMillionsOfValuesIsRefused() {
        team.author()
                .post("/users", "{\"roles\": [" + "\"a\",".repeat(2_000_000) + "\"a\"]}")
                .expectProblem(413, "tokens");
    }

    @Test
    void anEmbargoSentWithCurlsDefaultTypeIsObeyed() {
        Response answer = team.editor()
                .send(
                        "POST",
                        team.articleIn("reviewed") + "/publish",
                        "application/x-www-form-urlencoded",
                        BodyPublishers.ofString("{\"publicationDate\": \"2999-01-01T10:00:00+01:00\"}"));

        assertThat(answer.expect(200).text("/publicationDate")).isEqualTo("2999-01-01T09:00:00Z");
    }
}
