package dev.galley.articles.article.application;

import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.events.EventType.ARTICLE_PUBLISHED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.events.ArticleEvent;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class EndEmbargoesTest extends UseCaseTest {

    private final EndEmbargoes embargoes = galley.get(EndEmbargoes.class);
    private final ArticleId id = articleIn(SCHEDULED);

    @Test
    void anArticleIsPublishedAtItsDateAndNotAMomentEarlier() {
        assertThat(statusAt(EMBARGO.minusMillis(1))).isEqualTo(SCHEDULED);
        assertThat(statusAt(EMBARGO)).isEqualTo(PUBLISHED);
    }

    @Test
    void aLatePublicationKeepsItsDateHasNoActorAndHappensOnce() {
        clock.moveTo(EMBARGO.plusSeconds(600));

        await(embargoes.publishDue());
        await(embargoes.publishDue());

        assertThat(outbox.only(ARTICLE_PUBLISHED, ArticleEvent.class))
                .returns(EMBARGO, ArticleEvent::publicationDate)
                .returns(null, ArticleEvent::actor);
    }

    @Test
    void aMovedEmbargoEndsAtItsNewDate() {
        await(schedule(id, EMBARGO.plusSeconds(60)));

        assertThat(statusAt(EMBARGO)).isEqualTo(SCHEDULED);
        assertThat(statusAt(EMBARGO.plusSeconds(60))).isEqualTo(PUBLISHED);
    }

    @Test
    void aWithdrawnArticleIsNotPublished() {
        await(perform(author, WITHDRAW, id));

        assertThat(statusAt(EMBARGO)).isEqualTo(DRAFT);
    }

    @Test
    void anArticleThatCannotBePublishedHoldsUpNoOther() {
        // Its event cannot be written, because its owner has no account.
        Article broken = Examples.article(SCHEDULED, new Username("missing"));
        await(database.articles.add(Examples.versioned(broken)));
        clock.moveTo(EMBARGO);

        assertThatThrownBy(() -> await(embargoes.publishDue())).hasMessageContaining("No value present");

        assertThat(article(broken.id()).status()).isEqualTo(SCHEDULED);
        assertThat(article(id).status()).isEqualTo(PUBLISHED);
    }

    private Status statusAt(Instant time) {
        clock.moveTo(time);
        await(embargoes.publishDue());
        return article(id).status();
    }
}
