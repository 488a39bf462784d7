package dev.galley.articles.article.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.domain.Action;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.CommentText;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.InReview;
import dev.galley.articles.article.domain.Manuscript;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Precondition;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.Transition;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.InMemoryGalley;
import dev.galley.articles.input.domain.Refusal;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** Lets users who hold every role do anything in any order, and keeps its own record of who wrote and approved what. */
class RandomActionsTest {

    enum Operation {
        EDIT,
        ATTACH,
        SUBMIT,
        APPROVE,
        REQUEST_CHANGES,
        WITHDRAW,
        PUBLISH,
        SCHEDULE,
        WAIT,
        UNPUBLISH,
        RETRACT,
        HAND_OVER
    }

    record Move(int user, Operation operation, int variant) {}

    private static final List<Account> USERS = IntStream.range(0, 5)
            .mapToObj(number -> Examples.account("user" + number, Role.values()))
            .toList();

    @Provide
    Arbitrary<List<Move>> moves() {
        Arbitrary<Operation> operations = Arbitraries.frequencyOf(
                Tuple.of(2, Arbitraries.of(Operation.class)),
                Tuple.of(3, Arbitraries.of(Operation.SUBMIT, Operation.APPROVE, Operation.PUBLISH)));
        return Combinators.combine(Arbitraries.of(0, 1, 2, 3, 4), operations, Arbitraries.of(0, 1, 2))
                .as(Move::new)
                .list()
                .ofMinSize(30)
                .ofMaxSize(120);
    }

    @Property(seed = "20300115", tries = 1_000)
    void nothingIsPublishedWithoutOutsideApprovalsOfExactlyThatContent(
            @ForAll("moves") List<Move> moves, @ForAll @IntRange(min = 1, max = 2) int needed) {
        InMemoryGalley galley = new InMemoryGalley(new Workflow(needed));
        USERS.forEach(user -> galley.database.accounts.add(user).await().indefinitely());
        VersionedArticle versioned = galley.get(WriteDrafts.class)
                .create(Caller.of(USERS.get(0)), new Title("Title"), new Markdown("0"))
                .await()
                .indefinitely();
        Set<Integer> contributors = new HashSet<>(Set.of(0));
        Map<Integer, Manuscript> outsideApprovals = new HashMap<>();
        boolean everPublished = false;

        for (Move move : moves) {
            Article before = versioned.article();
            boolean accepted = attempt(galley, versioned, move);
            versioned = galley.database
                    .articles
                    .find(versioned.id())
                    .await()
                    .indefinitely()
                    .orElseThrow();
            Article after = versioned.article();
            if (!after.manuscript().equals(before.manuscript())
                    || !after.owner().equals(before.owner())) {
                contributors.add(move.user());
            }
            if (accepted
                    && move.operation() == Operation.APPROVE
                    && before instanceof InReview
                    && !contributors.contains(move.user())) {
                outsideApprovals.put(move.user(), after.manuscript());
            }
            if (after instanceof Draft) {
                outsideApprovals.clear();
            }
            if (after.details().publicationDate().isPresent()) {
                everPublished = true;
                assertThat(outsideApprovals.values())
                        .hasSizeGreaterThanOrEqualTo(needed)
                        .containsOnly(after.manuscript());
                assertThat(after.details().approvals())
                        .extracting(Approval::digest)
                        .containsOnly(after.manuscript().digest());
                assertThat(after instanceof Scheduled
                                || !after.details()
                                        .publicationDate()
                                        .orElseThrow()
                                        .isAfter(galley.clock.instant()))
                        .isTrue();
            }
        }

        assertThat(galley.database.outbox.events())
                .extracting(event -> event.data().version())
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(1, versioned.version()).boxed().toList());
        Statistics.collect(everPublished);
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
    }

    private static boolean attempt(InMemoryGalley galley, VersionedArticle versioned, Move move) {
        try {
            perform(galley, versioned, move).await().indefinitely();
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }

    private static Uni<?> perform(InMemoryGalley galley, VersionedArticle versioned, Move move) {
        Account user = USERS.get(move.user());
        Caller caller = Caller.of(user);
        BiFunction<Action, Optional<Instant>, Uni<?>> ask = (action, date) -> galley.get(ApplyTransition.class)
                .apply(
                        caller,
                        versioned.id(),
                        Precondition.NONE,
                        new Transition(action, Optional.of(new CommentText("Why")), date));
        return switch (move.operation()) {
            case EDIT ->
                galley.get(WriteDrafts.class)
                        .edit(
                                caller,
                                versioned.id(),
                                Precondition.NONE,
                                Optional.empty(),
                                Optional.of(new Markdown("" + move.variant())));
            case ATTACH -> {
                Draft draft = new ArticleRights(caller, versioned.article()).requireDraft(Action.EDIT);
                yield galley.get(ArticleWriter.class)
                        .edit(
                                versioned,
                                draft,
                                caller,
                                draft.manuscript()
                                        .with(Examples.file(draft, MarkingOptions.DEFAULT)
                                                .attachment()));
            }
            case SCHEDULE ->
                ask.apply(Action.PUBLISH, Optional.of(galley.clock.instant().plusSeconds(60L * (1 + move.variant()))));
            case WAIT -> {
                galley.clock.advance(Duration.ofSeconds(60));
                yield galley.get(EndEmbargoes.class).publishDue();
            }
            case HAND_OVER ->
                galley.get(ArticleWriter.class)
                        .saveIfChanged(
                                Step.HANDED_OVER,
                                versioned,
                                versioned.article().handOverTo(user.username()),
                                caller,
                                Optional.empty());
            default -> ask.apply(Action.valueOf(move.operation().name()), Optional.empty());
        };
    }
}
