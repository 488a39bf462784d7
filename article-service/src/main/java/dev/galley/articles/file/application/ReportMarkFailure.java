package dev.galley.articles.file.application;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.domain.ArticleFile;
import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.EventType;
import dev.galley.events.FileRefused;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Set;

/** Announces that a file is held back. */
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
                .chain(versioned -> accounts.findAll(concerned)
                        .chain(users -> outbox.append(
                                EventType.FILE_REFUSED,
                                clock.instant(),
                                new FileRefused(
                                        file.id(),
                                        reported.version(),
                                        file.articleId().value(),
                                        versioned
                                                .orElseThrow()
                                                .article()
                                                .manuscript()
                                                .title()
                                                .value(),
                                        file.original().name().value(),
                                        failure.reason(),
                                        AccountEvents.people(users, user -> true)))));
    }
}
