package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.application.ManageAccounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Makers;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.signin.domain.Password;
import dev.galley.articles.signin.domain.PasswordPolicy;
import dev.galley.articles.signin.domain.StoredPassword;
import dev.galley.events.EventType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gives an account a new password, which ends its sessions and its links. No transaction waits for the hash. */
@Singleton
public class SetPassword {

    private final Accounts accounts;
    private final ManageAccounts manageAccounts;
    private final Passwords passwords;
    private final PasswordLinks links;
    private final ManageSessions sessions;
    private final PasswordHasher hasher;
    private final Identities identities;
    private final PasswordPolicy policy;
    private final Transactions transactions;

    public SetPassword(
            Accounts accounts,
            ManageAccounts manageAccounts,
            Passwords passwords,
            PasswordLinks links,
            ManageSessions sessions,
            PasswordHasher hasher,
            Identities identities,
            PasswordPolicy policy,
            Transactions transactions) {
        this.accounts = accounts;
        this.manageAccounts = manageAccounts;
        this.passwords = passwords;
        this.links = links;
        this.sessions = sessions;
        this.hasher = hasher;
        this.identities = identities;
        this.policy = policy;
        this.transactions = transactions;
    }

    public Uni<Void> setAsAdmin(Caller caller, Username username, Password password) {
        caller.require(Role.ADMIN);
        return set(
                username,
                password,
                caller.makersFor(username),
                locked -> manageAccounts.announceCredential(EventType.USER_PASSWORD_SET, caller, locked));
    }

    /** For the first admin, whose later choice must outlast a restart. */
    public Uni<Void> setIfMissing(Username username, Password password) {
        return accounts.find(username)
                .chain(found -> passwords
                        .of(username)
                        .chain(present -> policy.enabled()
                                        && present.isEmpty()
                                        && found.filter(Account::open).isPresent()
                                ? set(username, password, Makers.NONE, locked -> Unis.done())
                                : Unis.done()));
    }

    /**
     * {@code makersIfEntitled} is asked under the account's lock. It gives the new password's makers, and fails if the
     * right to do this has ended.
     */
    Uni<ManageSessions.NewSession> setAndSignIn(
            Account account, Password password, Supplier<Uni<Makers>> makersIfEntitled) {
        return replace(
                account, password, makersIfEntitled, (locked, stored) -> sessions.begin(locked, Optional.of(stored)));
    }

    private Uni<Void> set(Username username, Password password, Makers makers, Function<Account, Uni<Void>> announce) {
        return accounts.find(username)
                .map(found -> found.orElseThrow(Username::unknown))
                .call(identities::requireNone)
                .chain(account -> replace(
                        account, password, () -> Unis.just(makers), (locked, stored) -> announce.apply(locked)));
    }

    private <T> Uni<T> replace(
            Account account,
            Password password,
            Supplier<Uni<Makers>> makers,
            BiFunction<Account, StoredPassword, Uni<T>> then) {
        policy.requireEnabled();
        account.requireOpen();
        password.requireUnlike(account);
        return hasher.hash(password)
                .chain(hash -> transactions.atomically(() -> accounts.lock(account.username())
                        .map(Optional::orElseThrow)
                        .chain(locked -> makers.get()
                                .map(known -> new StoredPassword(hash, known))
                                .call(stored -> store(locked, stored))
                                .chain(stored -> then.apply(locked, stored)))));
    }

    private Uni<Void> store(Account account, StoredPassword password) {
        return passwords
                .put(account.username(), password)
                .chain(() -> links.removeAllOf(account.username()))
                .chain(() -> sessions.endAllOf(account));
    }
}
