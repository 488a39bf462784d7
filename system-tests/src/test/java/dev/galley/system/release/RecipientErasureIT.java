package dev.galley.system.release;

import static dev.galley.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Recipient;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Response;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SystemTest
class RecipientErasureIT {

    @Test
    void anErasedRecipientLeavesBothDatabasesAndTheBucketAndTheirCopyTracesToErased(Galley galley) throws IOException {
        Team team = Team.of(galley);
        ArticleWithFile article = team.articleWithFile("scheduled");
        Recipient ada = Recipient.named("Ada " + Team.uniqueWord());
        Recipient bo = Recipient.named("Bo Example");
        String id = Recipient.addAll(team, article, ada, bo).text("/items/0/id");
        byte[] copy = ada.downloadCopy(galley, article).expect(200).bytes();
        Path copies = galley.data().resolve("s3/galley/copies").resolve(article.fileId());
        assertThat(objectsOf(id, copies)).isOne();

        galley.admin().post("/erasures", Map.of("email", ada.email())).expect(200);

        galley.anonymous().get(ada.awaitLink(galley)).expect(410);
        Response trace =
                team.editor().upload("/traces", Form.withFile("leak.pdf", copy)).expect(200);
        assertThat(trace.text("/matches/0/recipient/name")).isEqualTo("erased");
        assertThat(Stream.of("/recipients", "/access", "/history")
                        .map(path -> team.editor()
                                .get(article.path() + path)
                                .expect(200)
                                .body()))
                .noneMatch(body -> body.contains(ada.email()) || body.contains(ada.name()));
        eventually("the delivery log is redacted")
                .until(() -> ServiceDatabase.notifications(galley)
                                .count("deliveries where strpos(deliveries::text, ?) > 0", ada.email())
                        == 0);
        eventually("their copy is deleted").ignoreExceptions().until(() -> objectsOf(id, copies) == 0);
        bo.downloadCopy(galley, article).expect(200);
    }

    /** The S3 server keeps each object as a file. */
    private static long objectsOf(String recipient, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().contains(recipient)).count();
        }
    }
}
