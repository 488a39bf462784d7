package dev.galley.articles.file.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.article.domain.Status;
import dev.galley.articles.file.domain.MarkContext;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.StateMark;
import dev.galley.articles.file.domain.StoredBytes;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A failure means that users' stored files and copies would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    private static final String MARKS = """
        [{"status": "scheduled", "title": "One", "publicationDate": "2026-04-01T06:00:00Z", "request": 1,
          "marking": {"status": "ready", "mediaType": "application/pdf", "notes": ["A note"],
                      "parts": [{"key": "originals/f", "size": 7}, {"key": "marks/f/1", "size": 3}]}},
         {"status": "draft", "title": "Two", "request": 2, "marking": {"status": "pending"}},
         {"status": "draft", "title": "Two", "request": 3, "marking": {"status": "failed", "reason": "Damaged"}},
         {"status": "draft", "title": "Two", "request": 4,
          "marking": {"status": "off", "mediaType": "text/csv", "parts": [{"key": "originals/f", "size": 7}]}}]
        """;

    @Test
    void storedMarksOfEveryStatusAreRead() {
        var row = new FileRow();
        row.id = UUID.randomUUID();
        row.articleId = UUID.randomUUID();
        row.uploader = "ada";
        row.name = "a.pdf";
        row.mediaType = "application/pdf";
        row.sha256 = "ab".repeat(32);
        row.reported = new String[0];
        row.marks = MARKS;
        var scheduled = new MarkContext(Status.SCHEDULED, "One", Optional.of(Instant.parse("2026-04-01T06:00:00Z")));
        var draft = new MarkContext(Status.DRAFT, "Two", Optional.empty());
        var original = new StoredBytes.Part("originals/f", 7);
        var marked = new StoredBytes("application/pdf", List.of(original, new StoredBytes.Part("marks/f/1", 3)));

        assertThat(row.file().marks())
                .containsExactly(
                        new StateMark(scheduled, 1, new Marking.Ready(marked, List.of("A note"))),
                        new StateMark(draft, 2, new Marking.Pending()),
                        new StateMark(draft, 3, new Marking.Failed("Damaged", Optional.empty())),
                        new StateMark(draft, 4, new Marking.Off(new StoredBytes("text/csv", List.of(original)))));
    }
}
