package dev.galley.articles.article.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleChange;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.InMemoryAccounts;
import dev.galley.articles.fixture.InMemoryArticles;
import dev.galley.articles.fixture.NoTransactions;
import dev.galley.events.Event;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The use cases for one article, on the in-memory adapters, with a clock that can be put forward. */
final class InMemoryGalley {

    final List<Event> events = new ArrayList<>();
    final Accounts accounts = new InMemoryAccounts();
    final Articles articles = new InMemoryArticles();
    final WriteDrafts drafts;
    final AdvanceArticle advance;
    final EndEmbargoes embargoes;
    final ArticleWriter writer;
    Instant now = Examples.NOW;

    InMemoryGalley(int approvalsNeeded) {
        InstantSource time = () -> now;
        Clock clock = time.withZone(ZoneOffset.UTC);
        Transactions immediate = new NoTransactions();
        HistoryWriter forgetful = new ForgetfulChronicle();
        writer = new ArticleWriter(
                articles,
                forgetful,
                new ArticleEventWriter(accounts, forgetful, added -> Unis.done().invoke(() -> events.addAll(added))),
                List.of(),
                clock);
        drafts = new WriteDrafts(articles, accounts, writer, immediate);
        advance = new AdvanceArticle(new Workflow(approvalsNeeded), writer, immediate, clock);
        embargoes = new EndEmbargoes(articles, writer, immediate, clock);
    }

    private static final class ForgetfulChronicle implements HistoryWriter {

        @Override
        public Uni<String> recordChange(ArticleChange change) {
            return Unis.just("");
        }

        @Override
        public Uni<Void> recordAction(
                Article article, String action, Optional<Username> actor, Map<String, String> details) {
            return Unis.done();
        }

        @Override
        public Uni<Set<Username>> participants(ArticleId id) {
            return Unis.just(Set.of());
        }

        @Override
        public Uni<Boolean> endsWith(ArticleId id, Optional<Username> actor, Map<String, String> details) {
            return Unis.just(false);
        }
    }
}
