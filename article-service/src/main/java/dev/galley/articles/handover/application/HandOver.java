package dev.galley.articles.handover.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.application.People;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.application.ArticleChanges;
import dev.galley.articles.article.application.Articles;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Step;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.application.Outbox;
import dev.galley.articles.common.application.Transactions;
import dev.galley.articles.common.domain.Refusal;
import dev.galley.articles.file.application.ArticleFiles;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Gives all that a leaving user owns to another and closes their account, in one transaction. Nothing is deleted. */
@Singleton
public class HandOver {

    /** The closed account, and how many articles changed hands. */
    public record Outcome(Account closed, Account successor, int articles) {}

    private final Accounts accounts;
    private final Articles articles;
    private final ArticleFiles files;
    private final ArticleChanges changes;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;

    public HandOver(
            Accounts accounts,
            Articles articles,
            ArticleFiles files,
            ArticleChanges changes,
            Outbox outbox,
            Transactions transactions,
            Clock clock) {
        this.accounts = accounts;
        this.articles = articles;
        this.files = files;
        this.changes = changes;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Outcome> from(Caller caller, Username leaving, Username to) {
        Account admin = caller.require(Role.ADMIN);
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
                        .chain(successor -> handOver(admin, leaver.close(), successor))));
    }

    private Uni<Outcome> handOver(Account admin, Account closed, Account successor) {
        return articles.ownedBy(closed.username())
                .map(owned -> owned.stream().sorted(ArticleId.LOCK_ORDER).toList())
                .call(owned -> Chains.inTurn(owned, id -> pass(admin, id, successor)))
                .call(() -> files.handOver(closed.username(), successor.username()))
                .call(() -> accounts.update(closed))
                .call(() -> outbox.append(EventType.USER_CLOSED, clock.instant(), People.event(closed)))
                .map(owned -> new Outcome(closed, successor, owned.size()));
    }

    private Uni<Void> pass(Account admin, ArticleId id, Account successor) {
        return articles.lock(id)
                .chain(found -> found.map(filed -> changes.apply(
                                        Step.HANDED_OVER,
                                        filed,
                                        filed.article().handOverTo(successor.username()),
                                        admin,
                                        Optional.empty())
                                .replaceWithVoid())
                        .orElseGet(Chains::done));
    }
}
