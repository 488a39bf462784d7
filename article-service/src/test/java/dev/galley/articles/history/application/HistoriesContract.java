package dev.galley.articles.history.application;

import static dev.galley.articles.fixture.Examples.NOW;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.history.Entry;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public abstract class HistoriesContract {

    private final Histories histories;
    private final ArticleId article = ArticleId.random();

    protected HistoriesContract(Histories histories) {
        this.histories = histories;
    }

    @Test
    void entriesComeBackOldestFirstAndNoFurtherThanAsked() {
        Entry first = add(1, "drafted", "ada");
        Entry second = add(2, "published", null);
        Entry third = add(3, "retracted", "bo");

        assertThat(run(histories.latest(article))).contains(third);
        assertThat(PagedLists.readAll(1, request -> histories.list(article, 2, request)))
                .containsExactly(first, second);
        assertThat(run(histories.latest(ArticleId.random()))).isEmpty();
    }

    @Test
    void theActorsAreThoseWhoTookOneOfTheGivenActions() {
        add(1, "edited", "ada");
        add(2, "edited", "ada");
        add(3, "downloaded", "bo");
        add(4, "published", null);

        assertThat(run(histories.actors(article, List.of("edited", "published"))))
                .containsExactly(new Username("ada"));
        assertThat(run(histories.actors(ArticleId.random(), List.of("edited")))).isEmpty();
    }

    @Test
    void theActorsSinceAnActionAreThoseAfterItsLastEntry() {
        add(1, "approved", "rex");
        add(2, "scheduled", "ada");
        add(3, "approved", "rex");
        add(4, "scheduled", "bo");
        add(5, "commented", "cy");

        assertThat(run(histories.actorsSince(article, "scheduled", "approved"))).containsExactly(new Username("bo"));
        assertThat(run(histories.actorsSince(article, "scheduled", "published")))
                .isEmpty();
    }

    @Test
    void whatUsersDidComesWithTheEndOfAnEmbargoAndWithoutRecipientsDownloads() {
        Entry scheduled = add(1, "scheduled", "ada");
        add(2, "downloaded", null);
        Entry published = add(3, "published", null);

        assertThat(run(histories.byUsers(article))).containsExactly(scheduled, published);
    }

    private Entry add(long sequence, String action, @Nullable String actor) {
        Entry entry = new Entry(sequence, NOW, action, actor, Entry.START, Map.of("comment", "Größe"), Entry.START, "")
                .sealedFor(article.value());
        run(histories.add(article, entry));
        return entry;
    }
}
