package dev.galley.articles.contract;

import static dev.galley.articles.fixture.Examples.LATER;
import static dev.galley.articles.fixture.Examples.OUTSIDER;
import static dev.galley.articles.fixture.Examples.account;
import static dev.galley.articles.fixture.Examples.article;
import static dev.galley.articles.fixture.Examples.file;
import static dev.galley.articles.fixture.Examples.ready;
import static dev.galley.articles.fixture.Examples.versioned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.Markdown;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.article.domain.Title;
import dev.galley.articles.article.domain.VersionedArticle;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.MarkPosition;
import dev.galley.articles.file.domain.MarkText;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.file.domain.MarkingOptions;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every adapter of the ports for accounts, articles and files must do. */
abstract class RepositoryContract {

    private final Accounts accounts;
    private final Articles articles;
    private final ArticleFiles files;
    private final Account author = account("Author-" + UUID.randomUUID(), Role.AUTHOR);
    private final Caller editor = Caller.of(account("editor", Role.EDITOR));

    RepositoryContract(Accounts accounts, Articles articles, ArticleFiles files) {
        this.accounts = accounts;
        this.articles = articles;
        this.files = files;
    }

    abstract <T> T run(Uni<T> work);

    @BeforeEach
    void addTheAuthor() {
        assertThat(run(accounts.add(author))).isTrue();
    }

    @Test
    void anAccountIsFoundInAnyCaseAndKeepsItsSpelling() {
        Username shouted = new Username(author.username().value().toUpperCase(Locale.ROOT));

        assertThat(run(accounts.find(shouted)).orElseThrow().username().value()).startsWith("Author-");
        assertThat(run(accounts.lock(shouted))).contains(author);
        assertThat(run(accounts.lockShared(shouted))).contains(author);
        assertThat(run(accounts.findAll(Set.of(shouted, new Username("nobody")))))
                .containsExactly(author);
    }

    @Test
    void aUsernameIsTakenForEverAndAnAddressUntilItsAccountCloses() {
        Account namesake = Account.create(
                new Username(author.username().key()),
                new EmailAddress(UUID.randomUUID() + "@example.org"),
                Set.of(Role.AUTHOR));
        Account heir = Account.create(
                new Username("heir-" + UUID.randomUUID()),
                new EmailAddress(author.email().key()),
                Set.of(Role.AUTHOR));
        assertThat(run(accounts.add(heir))).isFalse();

        run(accounts.update(author.close()));

        assertThat(run(accounts.add(namesake))).isFalse();
        assertThat(run(accounts.add(heir))).isTrue();
        assertThat(run(accounts.findOpen(author.email()))).contains(heir);
    }

    @Test
    void adminsActAsEditorsAndClosedAccountsAsNothing() {
        Account admin = account("admin-" + UUID.randomUUID(), Role.ADMIN);
        Account gone = account("gone-" + UUID.randomUUID(), Role.EDITOR).close();
        run(accounts.add(admin).chain(() -> accounts.add(gone)));

        assertThat(run(accounts.actingAs(Role.EDITOR))).contains(admin).doesNotContain(gone, author);
        assertThat(run(Unis.pages(1, accounts::list)
                        .map(page -> page.items().get(0))
                        .collect()
                        .asList()))
                .endsWith(author, admin, gone);
    }

    @ParameterizedTest
    @EnumSource
    void everyStateComesBackAsItWasStored(Status status) {
        VersionedArticle versioned = store(status);

        assertThat(run(articles.find(versioned.id()))).contains(versioned);
        assertThat(run(articles.lock(versioned.id()))).contains(versioned);
        assertThat(run(articles.lockIfFree(versioned.id()))).contains(versioned);
    }

    @Test
    void anEditAndATransitionAreStoredAndRemovalEndsIt() {
        VersionedArticle first = store(Status.DRAFT);
        Draft draft = (Draft) first.article();
        Draft edited = draft.edit(
                OUTSIDER,
                draft.manuscript()
                        .withText(new Title("Other"), new Markdown("'; --"))
                        .with(file(draft, MarkingOptions.DEFAULT).attachment()));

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

        assertThat(seenBy.apply(Caller.PUBLIC)).containsExactly(Status.RETRACTED, Status.PUBLISHED);
        assertThat(seenBy.apply(Caller.of(account("other", Role.AUTHOR))))
                .containsExactly(Status.RETRACTED, Status.PUBLISHED);
        assertThat(seenBy.apply(Caller.of(account("reviewer", Role.REVIEWER))))
                .hasSize(5)
                .doesNotContain(Status.DRAFT);
        assertThat(seenBy.apply(Caller.of(author))).hasSize(6).isEqualTo(seenBy.apply(editor));
    }

    @Test
    void filtersByStatusAndWordsNeverWidenAList() {
        VersionedArticle scheduled = store(Status.SCHEDULED);
        store(Status.DRAFT);
        BiFunction<Caller, String, ArticleFilter> search = (viewer, words) ->
                new ArticleFilter(viewer, Optional.of(Status.SCHEDULED), Optional.empty(), Optional.of(words));

        assertThat(list(search.apply(Caller.of(author), "QUARTERLY figures"), 5))
                .containsExactly(scheduled);
        assertThat(list(search.apply(editor, "annual figures"), 5)).isEmpty();
        assertThat(list(search.apply(Caller.PUBLIC, "figures"), 5)).isEmpty();
    }

    @Test
    void aPageOfLargeArticlesEndsEarlyAndTheListGoesOn() {
        for (int i = 0; i < 4; i++) {
            run(articles.add(versioned(
                    Draft.create(author.username(), new Title("Long"), new Markdown("long text ".repeat(150_000))))));
        }

        assertThat(run(articles.list(
                                ArticleFilter.allSeenBy(editor).withAuthor(author.username()), PageRequest.first(100)))
                        .items())
                .hasSize(3);
        assertThat(list(ArticleFilter.allSeenBy(editor), 100).size()).isEqualTo(4);
    }

    @Test
    void onlyScheduledArticlesFallDueAndOnlyAtTheirTime() {
        ArticleId scheduled = store(Status.SCHEDULED).id();
        ArticleId published = store(Status.PUBLISHED).id();

        assertThat(run(articles.dueAt(LATER.minusMillis(1)))).doesNotContain(scheduled, published);
        assertThat(run(articles.dueAt(LATER))).contains(scheduled).doesNotContain(published);
        assertThat(run(articles.ownedBy(author.username()))).containsExactlyInAnyOrder(scheduled, published);
    }

    @Test
    void filesComeBackWithTheirMarksInTheOrderOfUpload() {
        Article article = store(Status.SCHEDULED).article();
        ArticleFile own = file(
                article,
                new MarkingOptions(true, Optional.of(new MarkText("Für {title}")), Optional.of(MarkPosition.TOP_LEFT)));
        ArticleFile off = file(article, new MarkingOptions(false, Optional.empty(), Optional.empty()));
        run(files.add(own).chain(() -> files.add(off)));

        ArticleFile marked = own.withMarksFor(article)
                .withResult(2, ready("marks/2"))
                .withResult(3, new Marking.Failed("cut short"))
                .withReported("cut short");
        run(files.update(marked));

        assertThat(run(files.of(article.id())))
                .containsExactly(marked, off)
                .isEqualTo(run(files.lockAllOf(article.id())));
        assertThat(run(files.lock(own.id()))).contains(marked);
        run(files.remove(own.id()));
        assertThat(run(files.find(own.id()))).isEmpty();
    }

    @Test
    void filesAreHandedOver() {
        Account heir = account("heir-" + UUID.randomUUID(), Role.AUTHOR);
        ArticleFile file = file(store(Status.DRAFT).article(), MarkingOptions.DEFAULT);

        run(accounts.add(heir)
                .chain(() -> files.add(file))
                .chain(() -> files.handOver(author.username(), heir.username())));

        assertThat(run(files.find(file.id())).orElseThrow().uploader()).isEqualTo(heir.username());
    }

    VersionedArticle store(Status status) {
        VersionedArticle versioned = versioned(article(status, author.username()));
        run(articles.add(versioned));
        return versioned;
    }

    private VersionedArticle change(Step step, VersionedArticle before, Article after) {
        VersionedArticle next = before.next(after, LATER);
        run(articles.update(
                new ArticleChange(step, before.article(), next, Optional.empty(), Optional.empty(), LATER)));
        return next;
    }

    private List<VersionedArticle> list(ArticleFilter filter, int pageSize) {
        return run(Unis.pages(pageSize, request -> articles.list(filter.withAuthor(author.username()), request))
                .onItem()
                .transformToIterable(Page::items)
                .collect()
                .asList());
    }
}
