package dev.galley.articles.file.application;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Set;

/** Emits the event that says that a file could not be marked, and so is not handed out. */
@Singleton
public class ReportMarkFailure {

    private final ArticleFiles files;
    private final Articles articles;
    private final Accounts accounts;
    private final Outbox outbox;
    private final Clock clock;

    public ReportMarkFailure(ArticleFiles files, Articles articles, Accounts accounts, Outbox outbox, Clock clock) {
        this.files = files;
        this.articles = articles;
        this.accounts = accounts;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** The caller holds the file's lock. The same failure of the same {@code attempt} is announced once. */
    public Uni<Void> report(Set<Username> concerned, ArticleFile file, Marking.Failed failure, String attempt) {
        ArticleFile reported = file.withReported(attempt + ": " + failure.reason());
        if (reported.equals(file)) {
            return Unis.done();
        }
        return files.update(reported)
                .chain(() -> articles.find(file.articleId()))
                .map(found -> found.orElseThrow().article())
                .chain(article -> accounts.findAll(concerned).map(users -> eventFor(reported, article, failure, users)))
                .chain(event -> outbox.append(EventType.FILE_REFUSED, clock.instant(), event));
    }

    private static FileRefused eventFor(
            ArticleFile file, Article article, Marking.Failed failure, List<Account> concerned) {
        return new FileRefused(
                file.id(),
                file.version(),
                file.articleId().value(),
                article.manuscript().title().value(),
                file.original().name().value(),
                failure.reason(),
                AccountEvents.people(concerned, user -> true),
                failure.code().orElse(null));
    }
}
