package dev.galley.articles;

import static dev.galley.articles.fixture.TestDatabase.DATABASE;
import static dev.galley.articles.fixture.TestEventLoop.run;

import dev.galley.articles.account.application.AccountsContract;
import dev.galley.articles.account.application.TokensContract;
import dev.galley.articles.account.persistence.PostgresAccounts;
import dev.galley.articles.account.persistence.PostgresTokens;
import dev.galley.articles.article.application.ArticlesContract;
import dev.galley.articles.article.application.EarlyReadsContract;
import dev.galley.articles.article.persistence.PostgresArticles;
import dev.galley.articles.article.persistence.PostgresEarlyReads;
import dev.galley.articles.comment.application.CommentsContract;
import dev.galley.articles.comment.persistence.PostgresComments;
import dev.galley.articles.database.application.ReplicasContract;
import dev.galley.articles.database.application.TransactionsContract;
import dev.galley.articles.database.persistence.PostgresReplicas;
import dev.galley.articles.file.application.ArticleFilesContract;
import dev.galley.articles.file.application.PendingDeletionsContract;
import dev.galley.articles.file.application.StaffCopiesContract;
import dev.galley.articles.file.persistence.PostgresArticleFiles;
import dev.galley.articles.file.persistence.PostgresPendingDeletions;
import dev.galley.articles.file.persistence.PostgresStaffCopies;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.fixture.TestDatabase;
import dev.galley.articles.history.application.HistoriesContract;
import dev.galley.articles.history.persistence.PostgresHistories;
import dev.galley.articles.idempotency.application.StoredResponsesContract;
import dev.galley.articles.idempotency.persistence.PostgresStoredResponses;
import dev.galley.articles.outbox.application.OutboxContract;
import dev.galley.articles.outbox.persistence.PostgresOutbox;
import dev.galley.articles.published.application.ExcerptsContract;
import dev.galley.articles.published.persistence.PostgresExcerpts;
import dev.galley.articles.reader.application.VisitsContract;
import dev.galley.articles.reader.persistence.PostgresVisits;
import dev.galley.articles.recipient.application.PersonalCopiesContract;
import dev.galley.articles.recipient.application.RecipientDownloadsContract;
import dev.galley.articles.recipient.application.RecipientsContract;
import dev.galley.articles.recipient.persistence.PostgresPersonalCopies;
import dev.galley.articles.recipient.persistence.PostgresRecipientDownloads;
import dev.galley.articles.recipient.persistence.PostgresRecipients;
import dev.galley.articles.reviewer.application.RemindersContract;
import dev.galley.articles.reviewer.persistence.PostgresReminders;
import dev.galley.articles.revision.application.RevisionsContract;
import dev.galley.articles.revision.persistence.PostgresRevisions;
import dev.galley.articles.signin.application.AttemptCountsContract;
import dev.galley.articles.signin.application.IdentitiesContract;
import dev.galley.articles.signin.application.PasswordLinksContract;
import dev.galley.articles.signin.application.PasswordsContract;
import dev.galley.articles.signin.application.SessionsContract;
import dev.galley.articles.signin.persistence.PostgresAttemptCounts;
import dev.galley.articles.signin.persistence.PostgresIdentities;
import dev.galley.articles.signin.persistence.PostgresPasswordLinks;
import dev.galley.articles.signin.persistence.PostgresPasswords;
import dev.galley.articles.signin.persistence.PostgresSessions;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Nested;

/** Runs each port's contract against its adapter for PostgreSQL, on a real server. */
class PostgresAdaptersIT {

    private final StoredExamples stored =
            new StoredExamples(new PostgresAccounts(DATABASE), new PostgresArticles(DATABASE));

    @Nested
    class ForTransactions extends TransactionsContract {
        ForTransactions() {
            super(DATABASE, stored);
        }
    }

    @Nested
    class ForStoredResponses extends StoredResponsesContract {
        ForStoredResponses() {
            super(new PostgresStoredResponses(DATABASE), DATABASE);
        }
    }

    @Nested
    class ForAccounts extends AccountsContract {
        ForAccounts() {
            super(new PostgresAccounts(DATABASE));
        }
    }

    @Nested
    class ForTokens extends TokensContract {
        ForTokens() {
            super(new PostgresTokens(DATABASE), stored);
        }
    }

    @Nested
    class ForSessions extends SessionsContract {
        ForSessions() {
            super(new PostgresSessions(DATABASE), stored);
        }
    }

    @Nested
    class ForPasswords extends PasswordsContract {
        ForPasswords() {
            super(new PostgresPasswords(DATABASE), stored);
        }
    }

    @Nested
    class ForPasswordLinks extends PasswordLinksContract {
        ForPasswordLinks() {
            super(new PostgresPasswordLinks(DATABASE), stored);
        }
    }

    @Nested
    class ForIdentities extends IdentitiesContract {
        ForIdentities() {
            super(new PostgresIdentities(DATABASE), stored);
        }
    }

    @Nested
    class ForAttemptCounts extends AttemptCountsContract {
        ForAttemptCounts() {
            super(new PostgresAttemptCounts(DATABASE));
        }
    }

    @Nested
    class ForArticles extends ArticlesContract {
        ForArticles() {
            super(new PostgresArticles(DATABASE), stored);
        }
    }

    @Nested
    class ForExcerpts extends ExcerptsContract {
        ForExcerpts() {
            super(new PostgresExcerpts(DATABASE), stored);
        }
    }

    @Nested
    class ForHistories extends HistoriesContract {
        ForHistories() {
            super(new PostgresHistories(DATABASE));
        }
    }

    @Nested
    class ForRevisions extends RevisionsContract {
        ForRevisions() {
            super(new PostgresRevisions(DATABASE), stored);
        }
    }

    @Nested
    class ForComments extends CommentsContract {
        ForComments() {
            super(new PostgresComments(DATABASE), stored);
        }
    }

    @Nested
    class ForVisits extends VisitsContract {
        ForVisits() {
            super(new PostgresVisits(DATABASE), stored);
        }
    }

    @Nested
    class ForArticleFiles extends ArticleFilesContract {
        ForArticleFiles() {
            super(new PostgresArticleFiles(DATABASE), stored);
        }
    }

    @Nested
    class ForPendingDeletions extends PendingDeletionsContract {
        ForPendingDeletions() {
            super(new PostgresPendingDeletions(DATABASE));
        }
    }

    @Nested
    class ForRecipients extends RecipientsContract {
        ForRecipients() {
            super(new PostgresRecipients(DATABASE));
        }
    }

    @Nested
    class ForPersonalCopies extends PersonalCopiesContract {
        ForPersonalCopies() {
            super(new PostgresPersonalCopies(DATABASE), new PostgresRecipients(DATABASE));
        }
    }

    @Nested
    class ForRecipientDownloads extends RecipientDownloadsContract {
        ForRecipientDownloads() {
            super(new PostgresRecipientDownloads(DATABASE), new PostgresRecipients(DATABASE));
        }
    }

    @Nested
    class ForOutbox extends OutboxContract {
        ForOutbox() {
            super(new PostgresOutbox(DATABASE), DATABASE);
        }

        @Override
        protected List<UUID> waitingEvents() {
            return run(DATABASE.select("select id from outbox order by position", Map.of(), UUID.class, id -> id));
        }
    }

    @Nested
    class ForReminders extends RemindersContract {
        ForReminders() {
            super(new PostgresReminders(DATABASE), stored);
        }
    }

    @Nested
    class ForReplicas extends ReplicasContract {
        ForReplicas() {
            super(new PostgresReplicas(DATABASE), TestDatabase::connectWithTheDriversDefaults);
        }
    }

    @Nested
    class ForEarlyReads extends EarlyReadsContract {
        ForEarlyReads() {
            super(new PostgresEarlyReads(DATABASE), stored);
        }
    }

    @Nested
    class ForStaffCopies extends StaffCopiesContract {
        ForStaffCopies() {
            super(new PostgresStaffCopies(DATABASE), stored);
        }
    }
}
