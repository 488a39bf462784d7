package dev.galley.articles;

import dev.galley.articles.account.application.AccountsContract;
import dev.galley.articles.account.application.TokensContract;
import dev.galley.articles.article.application.ArticlesContract;
import dev.galley.articles.article.application.EarlyReadsContract;
import dev.galley.articles.comment.application.CommentsContract;
import dev.galley.articles.database.application.ReplicasContract;
import dev.galley.articles.database.application.TransactionsContract;
import dev.galley.articles.file.application.ArticleFilesContract;
import dev.galley.articles.file.application.FileStoreContract;
import dev.galley.articles.file.application.InMemoryFileStore;
import dev.galley.articles.file.application.PendingDeletionsContract;
import dev.galley.articles.file.application.StaffCopiesContract;
import dev.galley.articles.fixture.InMemoryDatabase;
import dev.galley.articles.fixture.StoredExamples;
import dev.galley.articles.history.application.HistoriesContract;
import dev.galley.articles.idempotency.application.StoredResponsesContract;
import dev.galley.articles.outbox.application.OutboxContract;
import dev.galley.articles.published.application.ExcerptsContract;
import dev.galley.articles.reader.application.VisitsContract;
import dev.galley.articles.recipient.application.PersonalCopiesContract;
import dev.galley.articles.recipient.application.RecipientDownloadsContract;
import dev.galley.articles.recipient.application.RecipientsContract;
import dev.galley.articles.reviewer.application.RemindersContract;
import dev.galley.articles.revision.application.RevisionsContract;
import dev.galley.articles.signin.application.AttemptCountsContract;
import dev.galley.articles.signin.application.IdentitiesContract;
import dev.galley.articles.signin.application.IdentityProviderContract;
import dev.galley.articles.signin.application.InMemoryIdentityProvider;
import dev.galley.articles.signin.application.InMemoryPasswordHasher;
import dev.galley.articles.signin.application.PasswordHasherContract;
import dev.galley.articles.signin.application.PasswordLinksContract;
import dev.galley.articles.signin.application.PasswordsContract;
import dev.galley.articles.signin.application.SessionsContract;
import dev.galley.events.Event;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Nested;

/** Runs each port's contract against its in-memory adapter. */
class InMemoryAdaptersTest {

    private final InMemoryDatabase database = new InMemoryDatabase();
    private final StoredExamples stored = new StoredExamples(database.accounts, database.articles);
    private final InMemoryIdentityProvider identityProvider = new InMemoryIdentityProvider();

    @Nested
    class ForTransactions extends TransactionsContract {
        ForTransactions() {
            super(database.transactions, stored);
        }
    }

    @Nested
    class ForStoredResponses extends StoredResponsesContract {
        ForStoredResponses() {
            super(database.storedResponses, database.transactions);
        }
    }

    @Nested
    class ForAccounts extends AccountsContract {
        ForAccounts() {
            super(database.accounts);
        }
    }

    @Nested
    class ForTokens extends TokensContract {
        ForTokens() {
            super(database.tokens, stored);
        }
    }

    @Nested
    class ForSessions extends SessionsContract {
        ForSessions() {
            super(database.sessions, stored);
        }
    }

    @Nested
    class ForPasswords extends PasswordsContract {
        ForPasswords() {
            super(database.passwords, stored);
        }
    }

    @Nested
    class ForPasswordLinks extends PasswordLinksContract {
        ForPasswordLinks() {
            super(database.passwordLinks, stored);
        }
    }

    @Nested
    class ForIdentities extends IdentitiesContract {
        ForIdentities() {
            super(database.identities, stored);
        }
    }

    @Nested
    class ForAttemptCounts extends AttemptCountsContract {
        ForAttemptCounts() {
            super(database.attemptCounts);
        }
    }

    @Nested
    class ForArticles extends ArticlesContract {
        ForArticles() {
            super(database.articles, stored);
        }
    }

    @Nested
    class ForExcerpts extends ExcerptsContract {
        ForExcerpts() {
            super(database.excerpts, stored);
        }
    }

    @Nested
    class ForHistories extends HistoriesContract {
        ForHistories() {
            super(database.histories);
        }
    }

    @Nested
    class ForRevisions extends RevisionsContract {
        ForRevisions() {
            super(database.revisions, stored);
        }
    }

    @Nested
    class ForComments extends CommentsContract {
        ForComments() {
            super(database.comments, stored);
        }
    }

    @Nested
    class ForVisits extends VisitsContract {
        ForVisits() {
            super(database.visits, stored);
        }
    }

    @Nested
    class ForArticleFiles extends ArticleFilesContract {
        ForArticleFiles() {
            super(database.files, stored);
        }
    }

    @Nested
    class ForPendingDeletions extends PendingDeletionsContract {
        ForPendingDeletions() {
            super(database.pendingDeletions);
        }
    }

    @Nested
    class ForRecipients extends RecipientsContract {
        ForRecipients() {
            super(database.recipients);
        }
    }

    @Nested
    class ForPersonalCopies extends PersonalCopiesContract {
        ForPersonalCopies() {
            super(database.copies, database.recipients);
        }
    }

    @Nested
    class ForRecipientDownloads extends RecipientDownloadsContract {
        ForRecipientDownloads() {
            super(database.downloads, database.recipients);
        }
    }

    @Nested
    class ForOutbox extends OutboxContract {
        ForOutbox() {
            super(database.outbox, database.transactions);
        }

        @Override
        protected List<UUID> waitingEvents() {
            return database.outbox.events().stream().map(Event::id).toList();
        }
    }

    @Nested
    class ForFileStore extends FileStoreContract {
        ForFileStore() {
            super(new InMemoryFileStore());
        }
    }

    @Nested
    class ForPasswordHasher extends PasswordHasherContract {
        ForPasswordHasher() {
            super(new InMemoryPasswordHasher());
        }
    }

    @Nested
    class ForIdentityProvider extends IdentityProviderContract {
        ForIdentityProvider() {
            super(identityProvider, identityProvider);
        }
    }

    @Nested
    class ForReminders extends RemindersContract {
        ForReminders() {
            super(database.reminders, stored);
        }
    }

    @Nested
    class ForReplicas extends ReplicasContract {
        ForReplicas() {
            super(database.replicas, database.replicas::startFirstRelease);
        }
    }

    @Nested
    class ForEarlyReads extends EarlyReadsContract {
        ForEarlyReads() {
            super(database.earlyReads, stored);
        }
    }

    @Nested
    class ForStaffCopies extends StaffCopiesContract {
        ForStaffCopies() {
            super(database.staffCopies, stored);
        }
    }
}
