package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.AddressChange;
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
import dev.galley.events.Person;
import dev.galley.events.UserEvent;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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
                () -> addIfFree(account).chain(added -> added ? linkToClosedHolders(account) : refuseAsTaken(account)));
    }

    Uni<Boolean> addIfFree(Account account) {
        return accounts.add(account)
                .call(added -> added
                        ? outbox.append(EventType.USER_CREATED, clock.instant(), AccountEvents.userEvent(account))
                        : Unis.done());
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
            return after.version() == before.version() ? Unis.just(before) : saveChangeBy(caller, before, after);
        }));
    }

    /** Users may look at their own account. */
    public Uni<Account> get(Caller caller, Username username) {
        requireOwnerOrAdmin(caller, username);
        return accounts.find(username).map(found -> found.orElseThrow(Username::unknown));
    }

    public Uni<Page<Account>> list(Caller caller, PageRequest request) {
        caller.require(Role.ADMIN);
        return accounts.list(request);
    }

    /** Has the owner of a locked account told of a new token or password, unless they made it themselves. */
    public Uni<Void> announceCredential(EventType type, Caller maker, Account locked) {
        if (maker.is(locked.username())) {
            return Unis.done();
        }
        Account account = locked.nextVersion();
        UserEvent event = AccountEvents.userEvent(account, AccountEvents.person(maker.user()), null);
        return accounts.update(account).chain(() -> outbox.append(type, clock.instant(), event));
    }

    /** Like {@link #get}, and keeps others from changing the account until the transaction ends. */
    Uni<Account> lock(Caller caller, Username username) {
        requireOwnerOrAdmin(caller, username);
        return accounts.lock(username).map(found -> found.orElseThrow(Username::unknown));
    }

    Uni<Account> save(Account account) {
        return save(account, AccountEvents.userEvent(account));
    }

    private Uni<Account> saveChangeBy(Caller admin, Account before, Account after) {
        Person actor = AccountEvents.person(admin.user());
        if (after.email().equals(before.email())) {
            return save(after, AccountEvents.userEvent(after, actor, null));
        }
        Account moved =
                after.with(new AddressChange(before.email(), admin.makersFor(after.username()), clock.instant()));
        return save(moved, AccountEvents.userEvent(moved, actor, before.email().value()));
    }

    private Uni<Account> save(Account account, UserEvent event) {
        return accounts.findOpen(account.email())
                .invoke(holder -> {
                    if (holder.filter(other -> !other.id().equals(account.id())).isPresent()) {
                        throw Account.alreadyTaken("email");
                    }
                })
                .call(() -> accounts.update(account))
                .call(() -> outbox.append(EventType.USER_CHANGED, clock.instant(), event))
                .replaceWith(account);
    }

    /** An open account that had the address is left out: an admin may only have mistyped it there. */
    private Uni<Account> linkToClosedHolders(Account added) {
        return accounts.formerHoldersOf(added.email())
                .map(former -> former.stream()
                        .filter(holder -> !holder.open() && holder.email().equals(added.email()))
                        .flatMap(holder -> holder.allUsernames().stream())
                        .collect(Collectors.toSet()))
                .map(added::withOtherAccounts)
                .call(linked -> linked.equals(added) ? Unis.done() : accounts.update(linked));
    }

    private Uni<Account> refuseAsTaken(Account account) {
        return accounts.find(account.username())
                .onItem()
                .failWith(namesake -> Account.alreadyTaken(namesake.isPresent() ? "username" : "email"))
                .replaceWith(account);
    }

    private static void requireOwnerOrAdmin(Caller caller, Username username) {
        if (!caller.is(username)) {
            caller.require(Role.ADMIN);
        }
    }
}
