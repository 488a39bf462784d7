package dev.galley.articles.outbox.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.input.domain.Keywords;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure means that users' stored, unsent events would stop opening: never edit a literal. */
class ReleasedFormatsTest {

    @ParameterizedTest
    @CsvSource({"prompt, 6573104848433901964", "bulk, -1315211026869476979"})
    void aQueueKeepsItsKeywordAndItsLock(String keyword, long lock) {
        assertThat(Keywords.fromStored(OutboxQueue.class, keyword).lockKey()).isEqualTo(lock);
    }
}
