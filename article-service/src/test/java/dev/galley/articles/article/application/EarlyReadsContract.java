package dev.galley.articles.article.application;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.StoredExamples;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

public abstract class EarlyReadsContract {
    private final EarlyReads reads;
    private final Username reader;

    protected EarlyReadsContract(EarlyReads reads, StoredExamples stored) {
        this.reads = reads;
        this.reader = stored.username();
    }

    @Test
    void onlyTheFirstReadOfEachArticleIsKept() {
        ArticleId one = ArticleId.random();
        ArticleId other = ArticleId.random();

        run(reads.addAll(List.of(one), reader, NOW.plusMillis(1)));
        run(reads.addAll(List.of(other, one), reader, LATER));

        assertThat(run(reads.of(one))).isEqualTo(Map.of(reader, NOW.plusMillis(1)));
        assertThat(run(reads.of(other))).isEqualTo(Map.of(reader, LATER));
        assertThat(run(reads.of(ArticleId.random()))).isEmpty();
    }
}
