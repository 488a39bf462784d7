package dev.galley.articles.database.application;

import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.StoredExamples;
import io.smallrye.mutiny.Uni;
import org.junit.jupiter.api.Test;

public abstract class TransactionsContract {

    private final Transactions transactions;
    private final Articles articles;
    private final ArticleId first;
    private final ArticleId second;

    protected TransactionsContract(Transactions transactions, StoredExamples stored) {
        this.transactions = transactions;
        this.articles = stored.articles();
        this.first = stored.article(DRAFT).id();
        this.second = stored.article(DRAFT).id();
    }

    @Test
    void workThatSucceedsIsKeptAndGivesItsResult() {
        assertThat(run(transactions.atomically(() -> articles.remove(first).replaceWith("result"))))
                .isEqualTo("result");

        assertThat(run(articles.find(first))).isEmpty();
    }

    @Test
    void workThatFailsIsUndoneAndEarlierWorkIsNot() {
        run(transactions.atomically(() -> articles.remove(first)));

        assertThatThrownBy(() -> run(
                        transactions.atomically(() -> articles.remove(second).chain(TransactionsContract::failure))))
                .hasMessage("late");

        assertThat(run(articles.find(first))).isEmpty();
        assertThat(run(articles.find(second))).isPresent();
    }

    @Test
    void anInnerTransactionIsUndoneWithTheOuterOne() {
        assertThatThrownBy(() -> run(transactions.atomically(() ->
                        transactions.atomically(() -> articles.remove(first)).chain(TransactionsContract::failure))))
                .hasMessage("late");

        assertThat(run(articles.find(first))).isPresent();
    }

    private static Uni<Void> failure() {
        return Uni.createFrom().failure(new IllegalStateException("late"));
    }
}
