package dev.galley.articles.history.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.history.Entry;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimelineItemTest {

    private static Entry entry(String action, String actor, Map<String, String> details) {
        return new Entry(1, Instant.EPOCH, action, actor, Entry.START, details, Entry.START, Entry.START);
    }

    @Test
    void recipientsDownloadsInARowAreOneItem() {
        Entry download = entry("downloaded", null, Map.of("copy", "recipient", "file", "tables.pdf"));

        assertThat(TimelineItem.of(List.of(
                        download,
                        entry("published", null, Map.of()),
                        download,
                        download,
                        download,
                        entry("downloaded", "editor", Map.of("copy", "original", "file", "tables.pdf")))))
                .map(item -> item.who() + " " + item.what())
                .containsExactly(
                        "editor downloaded the original of tables.pdf",
                        "Recipients downloaded their copies 3 times",
                        "Galley published it at the end of the embargo",
                        "A recipient downloaded tables.pdf");
    }
}
