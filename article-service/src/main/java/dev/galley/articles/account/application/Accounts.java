package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Login;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.input.domain.EmailAddress;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The users. Usernames and addresses are matched without regard to case. */
public interface Accounts {

    /** False, and nothing stored, when the username is taken or an open account has the address. */
    Uni<Boolean> add(Account account);

    Uni<Void> update(Account account);

    Uni<Optional<Account>> find(Username username);

    /** Finds the account and keeps others from changing or holding it until the transaction ends. */
    Uni<Optional<Account>> lock(Username username);

    /** Finds the account and keeps others from changing it, but not from holding it too. */
    Uni<Optional<Account>> lockShared(Username username);

    Uni<Optional<Account>> findOpen(EmailAddress email);

    default Uni<Optional<Account>> findOpen(Login login) {
        return login.isAddress()
                ? findOpen(new EmailAddress(login.key()))
                : find(new Username(login.key())).map(found -> found.filter(Account::open));
    }

    /** The closed accounts with this address, and the accounts from which an admin last took it away. */
    Uni<List<Account>> formerHoldersOf(EmailAddress email);

    Uni<List<Account>> findAll(Set<Username> usernames);

    /** The open accounts that may act in this role, oldest first. */
    Uni<List<Account>> actingAs(Role role);

    /** Oldest first. */
    Uni<Page<Account>> list(PageRequest request);
}
