package dev.galley.articles.history.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** A failure means that users' stored histories would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    @Test
    void storedDetailsAreRead() {
        var row = new HistoryRow();
        row.details = """
        {"comment": "Größe", "publicationDate": "2026-04-01T06:00:00Z"}
        """;

        assertThat(row.entry().details())
                .isEqualTo(Map.of("comment", "Größe", "publicationDate", "2026-04-01T06:00:00Z"));
    }
}
