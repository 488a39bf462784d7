package dev.galley.articles.handover.application;

import dev.galley.articles.account.application.AccountEvents;
import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.ArticleWriter;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Gives all that a leaving user owns to another and closes their account, in one transaction. Nothing is deleted. The two
 * may be one person, so in a review the successor answers for what the closed account did.
 */
@Singleton
public class HandOver {

    /** The closed account, and how many articles changed hands. */
    public record Outcome(Account closed, Account successor, int articles) {}

    private final Accounts accounts;
    private final Articles articles;
    private final ArticleFiles files;
    private final ArticleWriter writer;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;

    public HandOver(
            Accounts accounts,
            Articles articles,
            ArticleFiles files,
            ArticleWriter writer,
            Outbox outbox,
            Transactions transactions,
            Clock clock) {
        this.accounts = accounts;
        this.articles = articles;
        this.files = files;
        this.writer = writer;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Outcome> handOver(Caller caller, Username leaving, Username to) {
        caller.require(Role.ADMIN);
        if (caller.is(leaving)) {
            throw Refusal.forbidden("You cannot close your own account; ask another admin");
        }
        if (leaving.equals(to)) {
            throw Refusal.invalid("to", "must be another user");
        }
        Username first = Collections.min(List.of(leaving, to), Comparator.comparing(Username::key));
        return transactions.atomically(() -> accounts.lock(first)
                .chain(() -> accounts.lock(leaving))
                .map(found -> found.orElseThrow(Username::unknown))
                .invoke(Account::requireOpen)
                .chain(leaver -> accounts.lock(to)
                        .map(found -> found.filter(Account::open)
                                .orElseThrow(() -> Refusal.invalid("to", "must name a user whose account is open")))
                        .chain(successor -> transferAll(
                                caller, leaver.close(), successor.withOtherAccounts(leaver.allUsernames())))));
    }

    private Uni<Outcome> transferAll(Caller admin, Account closed, Account successor) {
        return articles.ownedBy(closed.username())
                .map(owned -> owned.stream().sorted(ArticleId.LOCK_ORDER).toList())
                .call(owned -> Unis.forEachInOrder(owned, id -> transfer(admin, id, successor)))
                .call(() -> files.handOver(closed.username(), successor.username()))
                .call(() -> accounts.update(closed))
                .call(() -> accounts.update(successor))
                .call(() -> outbox.append(EventType.USER_CLOSED, clock.instant(), AccountEvents.userEvent(closed)))
                .map(owned -> new Outcome(closed, successor, owned.size()));
    }

    private Uni<Void> transfer(Caller admin, ArticleId id, Account successor) {
        return articles.lock(id).chain(found -> {
            if (found.isEmpty()) {
                return Unis.done();
            }
            Article after = found.get().article().handOverTo(successor.username());
            return writer.saveIfChanged(Step.HANDED_OVER, found.get(), after, admin, Optional.empty())
                    .replaceWithVoid();
        });
    }
}
