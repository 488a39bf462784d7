package dev.galley.articles.account.application;

import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.common.application.Chains;
import dev.galley.articles.common.domain.EmailAddress;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;

/** Opens and changes accounts on a provider's word, where no admin is asking. Each call needs a transaction around it. */
@Singleton
public class MirrorAccounts {

    private final ManageAccounts management;
    private final Accounts accounts;

    public MirrorAccounts(ManageAccounts management, Accounts accounts) {
        this.management = management;
        this.accounts = accounts;
    }

    /** False when the username or the address is taken. */
    public Uni<Boolean> open(Account account) {
        return management.open(account);
    }

    /** An address that another account has is passed over: it must not hold up a change of roles. */
    public Uni<Account> change(Username username, Optional<EmailAddress> email, Set<Role> roles) {
        return accounts.lock(username).map(Optional::orElseThrow).chain(before -> {
            EmailAddress wanted = email.orElse(before.email());
            return accounts.findOpen(wanted)
                    .map(holder -> before.change(holder.isPresent() ? before.email() : wanted, roles))
                    .chain(after -> after.version() == before.version() ? Chains.just(before) : management.save(after));
        });
    }
}
