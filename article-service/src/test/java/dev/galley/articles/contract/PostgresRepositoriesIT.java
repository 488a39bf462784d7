package dev.galley.articles.contract;

import static dev.galley.articles.fixture.TestDatabase.DATABASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.account.persistence.PostgresAccounts;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.persistence.PostgresArticles;
import dev.galley.articles.file.application.PendingDeletions;
import dev.galley.articles.file.persistence.PostgresFiles;
import dev.galley.articles.file.persistence.PostgresPendingDeletions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.TestDatabase;
import dev.galley.articles.outbox.persistence.OutboxQueue;
import dev.galley.articles.outbox.persistence.PostgresOutbox;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.articles.reader.application.Visits;
import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.Visit;
import dev.galley.articles.reader.persistence.PostgresVisits;
import dev.galley.events.EventType;
import dev.galley.events.UserEvent;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PostgresRepositoriesIT extends RepositoryContract {

    private final Articles articles = new PostgresArticles(DATABASE);

    PostgresRepositoriesIT() {
        super(new PostgresAccounts(DATABASE), new PostgresArticles(DATABASE), new PostgresFiles(DATABASE));
    }

    @Override
    <T> T run(Uni<T> work) {
        return TestDatabase.run(work);
    }

    @Test
    void aChangeThatRollsBackLeavesNoEventAndWakesNoRelay() {
        VersionedArticle versioned = store(Status.DRAFT);
        AtomicInteger wakings = new AtomicInteger();
        PostgresOutbox outbox = new PostgresOutbox(DATABASE);
        outbox.onCommit(OutboxQueue.PROMPT, wakings::incrementAndGet);
        Supplier<Uni<Void>> change = () -> articles.remove(versioned.id())
                .chain(() -> outbox.append(
                        EventType.USER_CREATED,
                        Examples.NOW,
                        new UserEvent(versioned.id().value(), 1, "u", "u@example.org", List.of())));
        Uni<List<Long>> events = DATABASE.select(
                "select count(*) from outbox where aggregate_id = :id",
                Map.of("id", versioned.id().value()),
                Long.class,
                count -> count);

        assertThatThrownBy(() -> run(DATABASE.atomically(
                        () -> change.get().onItem().failWith(() -> new IllegalStateException("late")))))
                .hasMessage("late");
        assertThat(run(articles.find(versioned.id()))).isPresent();
        assertThat(run(events)).containsExactly(0L);
        assertThat(wakings).hasValue(0);

        run(DATABASE.atomically(change));
        assertThat(run(events)).containsExactly(1L);
        assertThat(wakings).hasValue(1);
    }

    @Test
    void contentWithMoreWordsThanTheIndexHoldsIsStoredAndItsBeginningFound() {
        Username author = store(Status.DRAFT).article().owner();
        String noise = new Random(1)
                .longs(140_000, 0, Long.MAX_VALUE)
                .mapToObj(number -> Long.toString(number, 36))
                .collect(Collectors.joining(" "));
        VersionedArticle versioned =
                Examples.versioned(Draft.create(author, new Title("Hashes"), new Markdown("xylophones " + noise)));

        run(articles.add(versioned));

        ArticleFilter search = new ArticleFilter(
                Caller.of(Examples.account("e", Role.EDITOR)),
                Optional.empty(),
                Optional.of(author),
                Optional.of("xylophone"));
        assertThat(run(articles.list(search, PageRequest.first(5)))
                        .map(VersionedArticle::id)
                        .items())
                .containsExactly(versioned.id());
    }

    @Test
    void aReaderWhoComesOnTwoDaysCountsOnceInThatIsoWeek() {
        ArticleId id = store(Status.PUBLISHED).id();
        Visits visits = new PostgresVisits(DATABASE);
        LocalDate thursday = LocalDate.of(2026, 12, 31);
        Function<Period, List<String>> count = period -> run(visits.count(id, period)).stream()
                .map(each -> period.nameAt(each.start()) + "=" + each.readers())
                .toList();

        run(visits.addAll(List.of(
                new Visit(id, thursday, 1),
                new Visit(id, thursday, 1),
                new Visit(id, thursday.plusDays(3), 1),
                new Visit(id, thursday.plusDays(3), 2),
                new Visit(id, thursday.plusDays(4), 1),
                new Visit(ArticleId.random(), thursday, 9))));

        assertThat(count.apply(Period.DAY)).containsExactly("2026-12-31=1", "2027-01-03=2", "2027-01-04=1");
        assertThat(count.apply(Period.WEEK)).containsExactly("2026-W53=2", "2027-W01=1");
        assertThat(count.apply(Period.MONTH)).containsExactly("2026-12=1", "2027-01=2");
        assertThat(count.apply(Period.YEAR)).containsExactly("2026=1", "2027=2");
    }

    @Test
    void anObjectIsSweptOnlyWhenDueAndNeverOnceItWasClaimed() {
        PendingDeletions deletions = new PostgresPendingDeletions(DATABASE);
        run(deletions.schedule(List.of("abandoned", "claimed"), Examples.LATER));

        assertThat(run(deletions.takeDue(Examples.NOW, 10))).isEmpty();
        assertThat(run(deletions.cancel("claimed"))).isTrue();
        run(deletions.reschedule("claimed", Examples.NOW));
        assertThat(run(deletions.takeDue(Examples.LATER, 10))).containsExactly("abandoned");
        assertThat(run(deletions.cancel("abandoned"))).isFalse();
    }
}
