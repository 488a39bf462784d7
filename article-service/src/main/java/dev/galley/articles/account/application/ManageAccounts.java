package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.outbox.application.Outbox;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;

/** What admins do with accounts. */
@Singleton
public class ManageAccounts {

    private final Accounts accounts;
    private final Outbox outbox;
    private final Transactions transactions;
    private final Clock clock;

    public ManageAccounts(Accounts accounts, Outbox outbox, Transactions transactions, Clock clock) {
        this.accounts = accounts;
        this.outbox = outbox;
        this.transactions = transactions;
        this.clock = clock;
    }

    public Uni<Account> create(Caller caller, Account account) {
        caller.require(Role.ADMIN);
        return transactions.atomically(
                () -> addIfFree(account).chain(added -> added ? Unis.just(account) : refuseAsTaken(account)));
    }

    Uni<Boolean> addIfFree(Account account) {
        return accounts.add(account).call(added -> added ? emit(EventType.USER_CREATED, account) : Unis.done());
    }

    public Uni<Account> change(
            Caller caller, Username username, Optional<EmailAddress> email, Optional<Set<Role>> roles) {
        caller.require(Role.ADMIN);
        if (caller.is(username)
                && roles.filter(kept -> !kept.contains(Role.ADMIN)).isPresent()) {
            throw Refusal.invalid("roles", "must keep admin in your own account; another admin can take it away");
        }
        return transactions.atomically(() -> accounts.lock(username).chain(found -> {
            Account before = found.orElseThrow(Username::unknown);
            Account after = before.change(email.orElse(before.email()), roles.orElse(before.roles()));
            return after.version() == before.version() ? Unis.just(before) : save(after);
        }));
    }

    /** Users may look at their own account. */
    public Uni<Account> get(Caller caller, Username username) {
        if (!caller.is(username)) {
            caller.require(Role.ADMIN);
        }
        return accounts.find(username).map(found -> found.orElseThrow(Username::unknown));
    }

    public Uni<Page<Account>> list(Caller caller, PageRequest request) {
        caller.require(Role.ADMIN);
        return accounts.list(request);
    }

    Uni<Account> save(Account account) {
        return accounts.findOpen(account.email())
                .invoke(holder -> {
                    if (holder.filter(other -> !other.id().equals(account.id())).isPresent()) {
                        throw Account.alreadyTaken("email");
                    }
                })
                .call(() -> accounts.update(account))
                .call(() -> emit(EventType.USER_CHANGED, account))
                .replaceWith(account);
    }

    private Uni<Account> refuseAsTaken(Account account) {
        return accounts.find(account.username())
                .onItem()
                .failWith(namesake -> Account.alreadyTaken(namesake.isPresent() ? "username" : "email"))
                .replaceWith(account);
    }

    private Uni<Void> emit(EventType type, Account account) {
        return outbox.append(type, clock.instant(), AccountEvents.userEvent(account));
    }
}
