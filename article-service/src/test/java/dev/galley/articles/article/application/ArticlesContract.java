package dev.galley.articles.article.application;

import static dev.galley.articles.account.domain.Role.AUTHOR;
import static dev.galley.articles.account.domain.Role.EDITOR;
import static dev.galley.articles.account.domain.Role.REVIEWER;
import static dev.galley.articles.article.domain.Status.DRAFT;
import static dev.galley.articles.article.domain.Status.PUBLISHED;
import static dev.galley.articles.article.domain.Status.RETRACTED;
import static dev.galley.articles.article.domain.Status.SCHEDULED;
import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.OUTSIDER;
import static dev.galley.articles.fixture.TestEventLoop.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.NamedReviewers;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.PagedLists;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.paging.domain.PageRequest;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public abstract class ArticlesContract {

    private final Articles articles;
    private final Account author;
    private final Caller editor = Caller.of(Examples.account("editor", EDITOR));

    protected ArticlesContract(Articles articles, StoredExamples stored) {
        this.articles = articles;
        this.author = stored.account(AUTHOR);
    }

    @ParameterizedTest
    @EnumSource
    void everyStateComesBackAsItWasStored(Status status) {
        VersionedArticle versioned = store(status);

        assertThat(run(articles.find(versioned.id()))).contains(versioned);
        assertThat(run(articles.findForPublic(versioned.id()))).contains(versioned);
        assertThat(run(articles.lock(versioned.id()))).contains(versioned);
        assertThat(run(articles.lockIfFree(versioned.id()))).contains(versioned);
    }

    @Test
    void anEditAndATransitionAreStoredAndRemovalEndsIt() {
        VersionedArticle first = store(DRAFT);
        Draft draft = (Draft) first.article();
        Draft edited = draft.edit(
                OUTSIDER,
                draft.manuscript()
                        .withText(new Title("Other"), new Markdown("'; --"))
                        .with(Examples.file(draft, MarkingOptions.DEFAULT).attachment()));

        VersionedArticle last = change(Step.SUBMITTED, change(Step.EDITED, first, edited), edited.submit());
        assertThat(run(articles.find(first.id()))).contains(last);

        run(articles.remove(first.id()));
        assertThat(run(articles.find(first.id()))).isEmpty();
    }

    @Test
    void aListHoldsOnlyWhatItsViewerMaySeeNewestFirst() {
        Stream.of(Status.values()).forEach(this::store);
        Function<Caller, List<Status>> seenBy = viewer -> list(ArticleFilter.allSeenBy(viewer), 2).stream()
                .map(versioned -> versioned.article().status())
                .toList();

        assertThat(seenBy.apply(Caller.PUBLIC)).containsExactly(RETRACTED, PUBLISHED);
        assertThat(seenBy.apply(Caller.of(Examples.account("other", AUTHOR)))).containsExactly(RETRACTED, PUBLISHED);
        assertThat(seenBy.apply(Caller.of(Examples.account("reviewer", REVIEWER))))
                .hasSize(5)
                .doesNotContain(DRAFT);
        assertThat(seenBy.apply(Caller.of(author))).hasSize(6).isEqualTo(seenBy.apply(editor));
    }

    @ParameterizedTest
    @EnumSource
    void aListHidesAnArticleFromReviewersWhoAreNotNamedUntilItIsPublic(Status status) {
        Caller named = Caller.of(Examples.account("Named", REVIEWER));
        Caller other = Caller.of(Examples.account("other", REVIEWER));
        VersionedArticle stored = store(Examples.article(status, author.username())
                .withReviewers(new NamedReviewers(List.of(named.username()), Optional.of(LATER))));

        for (Caller viewer : List.of(named, other)) {
            ArticleFilter all = ArticleFilter.allSeenBy(viewer).withAuthor(author.username());
            boolean seen = viewer.equals(named) ? status.isSubmitted() : status.isPublic();
            for (ArticleFilter filter : List.of(all, all.withStatus(status))) {
                assertThat(run(articles.list(filter, PageRequest.first(1))).items())
                        .isEqualTo(seen ? List.of(stored) : List.of());
            }
        }
    }

    @Test
    void hiddenArticlesDoNotShowAsAFurtherPage() {
        NamedReviewers named = new NamedReviewers(List.of(OUTSIDER), Optional.empty());
        Stream.generate(() -> Examples.article(Status.REVIEW, author.username()).withReviewers(named))
                .limit(2)
                .forEach(this::store);
        ArticleFilter filter = ArticleFilter.allSeenBy(Caller.of(Examples.account("other", REVIEWER)))
                .withAuthor(author.username());

        assertThat(run(articles.list(filter, PageRequest.first(1))).next()).isEmpty();
    }

    @Test
    void filtersByStatusAndWordsNeverWidenAList() {
        VersionedArticle scheduled = store(SCHEDULED);
        store(DRAFT);
        BiFunction<Caller, String, ArticleFilter> search = (viewer, words) ->
                new ArticleFilter(viewer, Optional.of(SCHEDULED), Optional.empty(), Optional.of(words));

        assertThat(list(search.apply(Caller.of(author), "QUARTERLY figures"), 5))
                .containsExactly(scheduled);
        assertThat(list(search.apply(editor, "annual figures"), 5)).isEmpty();
        assertThat(list(search.apply(Caller.PUBLIC, "figures"), 5)).isEmpty();
    }

    @Test
    void contentWithMoreWordsThanAnIndexHoldsIsStoredAndItsBeginningFound() {
        String noise = new Random(1)
                .longs(140_000, 0, Long.MAX_VALUE)
                .mapToObj(number -> Long.toString(number, 36))
                .collect(Collectors.joining(" "));
        ArticleId id = storeDraft("xylophones " + noise).id();

        assertThat(list(new ArticleFilter(editor, Optional.empty(), Optional.empty(), Optional.of("xylophones")), 5))
                .map(VersionedArticle::id)
                .containsExactly(id);
    }

    @Test
    void aPageOfLargeArticlesEndsEarlyAndTheListGoesOn() {
        for (int i = 0; i < 4; i++) {
            storeDraft("long text ".repeat(150_000));
        }
        ArticleFilter filter = ArticleFilter.allSeenBy(editor).withAuthor(author.username());

        assertThat(run(articles.list(filter, PageRequest.first(100))).items().size())
                .isEqualTo(3);
        assertThat(list(filter, 100).size()).isEqualTo(4);
    }

    @Test
    void onlyScheduledArticlesFallDueAndOnlyAtTheirTime() {
        ArticleId scheduled = store(SCHEDULED).id();
        ArticleId published = store(PUBLISHED).id();

        assertThat(run(articles.dueAt(LATER.minusMillis(1)))).doesNotContain(scheduled, published);
        assertThat(run(articles.dueAt(LATER))).contains(scheduled).doesNotContain(published);
        assertThat(run(articles.freeToEndAt(LATER))).contains(scheduled).doesNotContain(published);
        assertThat(run(articles.ownedBy(author.username()))).containsExactlyInAnyOrder(scheduled, published);
    }

    private VersionedArticle store(Status status) {
        return store(Examples.article(status, author.username()));
    }

    private VersionedArticle store(Article article) {
        VersionedArticle versioned = Examples.versioned(article);
        run(articles.add(versioned));
        return versioned;
    }

    private VersionedArticle storeDraft(String content) {
        return store(Draft.create(author.username(), new Title("Long"), new Markdown(content)));
    }

    private VersionedArticle change(Step step, VersionedArticle before, Article after) {
        VersionedArticle next = before.next(after, LATER);
        run(articles.update(new ArticleChange(step, before.article(), next, Caller.PUBLIC, Optional.empty(), LATER)));
        return next;
    }

    private List<VersionedArticle> list(ArticleFilter filter, int pageSize) {
        return PagedLists.readAll(pageSize, request -> articles.list(filter.withAuthor(author.username()), request));
    }
}
