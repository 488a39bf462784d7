package dev.galley.articles.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.api.Team.ArticleWithFile;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecipientListIT extends RouteTest {

    @Test
    void aBadRowOrAListPastTheLimitAddsNobody() {
        ArticleWithFile article = team.articleWithFile("reviewed");
        String tooMany = IntStream.rangeClosed(0, 20_000)
                .mapToObj(number -> number + "@example.org")
                .collect(Collectors.joining("\n"));

        team.addRecipientsFromCsv(article, "name,email\nA,a@example.org\nB,b(at)example.org\n")
                .expectProblem(422, "Row 3", "b(at)example.org");
        team.addRecipientsFromCsv(article, tooMany).expectProblem(413, "20000");
        team.editor()
                .post(
                        article.path() + "/recipients",
                        Map.of("recipients", List.of(Map.of("email", "a@example.org"), Map.of("name", "B"))))
                .expectProblem(422, "recipients[1].email");

        assertThat(team.editor().get(article.path() + "/recipients").items()).isEmpty();
    }
}
