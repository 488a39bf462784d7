package dev.galley.articles.article.application;

import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.article.domain.Action.PUBLISH;
import static dev.galley.articles.article.domain.Action.WITHDRAW;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Outcomes.await;
import static dev.galley.events.EventType.ARTICLE_PUBLISHED;
import static dev.galley.events.EventType.ARTICLE_SCHEDULED;
import static dev.galley.events.EventType.ARTICLE_WITHDRAWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.fixture.UseCaseTest;
import dev.galley.events.ArticleEvent;
import dev.galley.events.EventType;
import dev.galley.events.Person;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Whom an event names when its step overrides an embargo. */
class SchedulersTest extends UseCaseTest {

    private final Caller second = user("second", EDITOR);
    private final ArticleId id = articleIn(SCHEDULED);

    @Test
    void aMoveNamesWhoeverSetTheEmbargoAndItsPreviousEnd() {
        assertThat(outbox.only(ARTICLE_SCHEDULED, ArticleEvent.class).schedulers())
                .isNull();

        moveAs(second);

        ArticleEvent moved = outbox.only(ARTICLE_SCHEDULED, ArticleEvent.class);
        assertThat(moved.schedulers()).map(Person::username).containsExactly("editor");
        assertThat(moved.previousPublicationDate()).isEqualTo(EMBARGO);
    }

    @Test
    void aWithdrawalNamesAllWhoSetOrMovedItSinceTheLastApproval() {
        moveAs(second);
        await(perform(author, WITHDRAW, id));
        assertThat(schedulersIn(ARTICLE_WITHDRAWN)).containsExactly("editor", "second");

        advanceTo(SCHEDULED, id);
        outbox.clear();
        await(perform(author, WITHDRAW, id));

        assertThat(schedulersIn(ARTICLE_WITHDRAWN)).containsExactly("editor");
    }

    @Test
    void liftingItEarlyNamesThem() {
        await(perform(second, PUBLISH, id));

        assertThat(schedulersIn(ARTICLE_PUBLISHED)).containsExactly("editor");
    }

    @Test
    void anEmbargoThatEndsOnTimeNamesNobody() {
        clock.moveTo(EMBARGO);

        await(galley.get(EndEmbargoes.class).publishDue());

        assertThat(outbox.only(ARTICLE_PUBLISHED, ArticleEvent.class).schedulers())
                .isNull();
    }

    private void moveAs(Caller mover) {
        outbox.clear();
        await(galley.get(ApplyTransition.class)
                .apply(mover, id, Precondition.NONE, Transition.schedule(EMBARGO.plusSeconds(60), Optional.empty())));
    }

    private List<String> schedulersIn(EventType type) {
        return outbox.only(type, ArticleEvent.class).schedulers().stream()
                .map(Person::username)
                .toList();
    }
}
