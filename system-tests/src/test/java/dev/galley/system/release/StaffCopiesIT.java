package dev.galley.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.Concurrently;
import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.ScriptlessBrowser;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SystemTest
class StaffCopiesIT {

    @Test
    void aReviewersCopyNamesThemKeepsItsTagAndRangesAndIsTraced(Galley galley) {
        Team team = Team.of(galley);
        ArticleWithFile article = team.articleWithFile("scheduled");
        String content = article.filePath() + "/content";
        Response authors = team.author().getWhenReady(content).expect(200);

        List<Response> atOnce =
                Concurrently.call(3, each -> team.reviewer().get(content).expect(200));

        Response copy = atOnce.get(0);
        String tag = copy.header("ETag");
        assertThat(atOnce).allSatisfy(each -> assertThat(each.bytes()).isEqualTo(copy.bytes()));
        assertThat(tag).isNotEqualTo(authors.header("ETag"));
        assertThat(Pdfs.pageTexts(copy.bytes()))
                .allSatisfy(page -> assertThat(page)
                        .contains(team.reviewer().username(), "EMBARGO")
                        .doesNotContain(team.author().email()));
        team.reviewer().with("If-None-Match", tag).get(content).expect(304);
        assertThat(team.reviewer()
                        .with("Range", "bytes=100-")
                        .with("If-Range", tag)
                        .get(content)
                        .expect(206)
                        .bytes())
                .isEqualTo(Arrays.copyOfRange(copy.bytes(), 100, copy.bytes().length));

        Response trace = team.editor()
                .upload("/traces", Form.withFile("leak.pdf", copy.bytes()))
                .expect(200);
        assertThat(trace.json().get("matches")).hasSize(1);
        assertThat(Stream.of("kind", "method", "recipient/email", "articleId")
                        .map(field -> trace.text("/matches/0/" + field)))
                .containsExactly("user", "file", team.reviewer().email(), article.id());
        assertThat(ScriptlessBrowser.signedIn(galley, team.editor())
                        .post("/traces/code", Map.of("code", trace.text("/matches/0/code")))
                        .expect(200)
                        .body())
                .contains(team.reviewer().email(), "a member of staff");
        assertThat(team.editor().get(article.path() + "/recipients").items()).isEmpty();
    }
}
