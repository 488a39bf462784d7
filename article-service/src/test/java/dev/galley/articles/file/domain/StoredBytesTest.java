package dev.galley.articles.file.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StoredBytesTest {

    @Test
    void aRangeIsCutFromThePartsItTouches() {
        StoredBytes bytes = new StoredBytes(
                "application/pdf", List.of(new StoredBytes.Part("base", 100), new StoredBytes.Part("own", 10)));

        assertThat(bytes.slices(98, 5))
                .containsExactly(new StoredBytes.Slice("base", 98, 2), new StoredBytes.Slice("own", 0, 3));
        assertThat(bytes.slices(100, 10)).containsExactly(new StoredBytes.Slice("own", 0, 10));
    }
}
