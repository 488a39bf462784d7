package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.input.domain.EmailAddress;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Creates and changes accounts to match the identity provider, with no admin asking. Each call needs a transaction
 * around it.
 */
@Singleton
public class SyncProviderAccounts {

    private final ManageAccounts manageAccounts;
    private final Accounts accounts;

    public SyncProviderAccounts(ManageAccounts manageAccounts, Accounts accounts) {
        this.manageAccounts = manageAccounts;
        this.accounts = accounts;
    }

    /**
     * Empty when the username or the address is taken. An account that had the address before is taken to be the same
     * person's, since freeing the address is how someone moves from a password to the provider.
     */
    public Uni<Optional<Account>> create(Account account) {
        return manageAccounts
                .addIfFree(account)
                .chain(added -> added ? linkToFormerHolders(account) : Unis.just(Optional.empty()));
    }

    /** Records that these accounts are one person's. */
    public Uni<Void> link(List<Account> ofOnePerson) {
        Set<Username> all = ofOnePerson.stream()
                .flatMap(account -> account.allUsernames().stream())
                .collect(Collectors.toSet());
        List<Username> incomplete = ofOnePerson.stream()
                .filter(account -> !account.allUsernames().containsAll(all))
                .map(Account::username)
                .sorted(Comparator.comparing(Username::key))
                .toList();
        return Unis.forEachInOrder(
                incomplete,
                username -> accounts.lock(username)
                        .chain(locked -> accounts.update(locked.orElseThrow().withOtherAccounts(all))));
    }

    /** An address that another account has is passed over: it must not hold up a change of roles. */
    public Uni<Account> change(Username username, Optional<EmailAddress> email, Set<Role> roles) {
        return accounts.lock(username).map(Optional::orElseThrow).chain(before -> {
            EmailAddress wanted = email.orElse(before.email());
            return accounts.findOpen(wanted)
                    .map(holder -> before.change(holder.isPresent() ? before.email() : wanted, roles))
                    .chain(after ->
                            after.version() == before.version() ? Unis.just(before) : manageAccounts.save(after));
        });
    }

    private Uni<Optional<Account>> linkToFormerHolders(Account account) {
        return accounts.formerHoldersOf(account.email())
                .chain(former ->
                        link(Stream.concat(former.stream(), Stream.of(account)).toList()))
                .chain(() -> accounts.find(account.username()));
    }
}
