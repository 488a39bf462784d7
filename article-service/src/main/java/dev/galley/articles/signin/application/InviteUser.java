package dev.galley.articles.signin.application;

import dev.galley.articles.account.application.Accounts;
import dev.galley.articles.account.application.ManageAccounts;
import dev.galley.articles.account.domain.Account;
import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.account.domain.Username;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.application.Transactions;
import dev.galley.articles.signin.domain.PasswordPolicy;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** An admin has a user mailed a link with which to choose a password. */
@Singleton
public class InviteUser {

    private final ManageAccounts manageAccounts;
    private final Accounts accounts;
    private final SendPasswordLinks mail;
    private final Identities identities;
    private final PasswordPolicy policy;
    private final Transactions transactions;

    public InviteUser(
            ManageAccounts manageAccounts,
            Accounts accounts,
            SendPasswordLinks mail,
            Identities identities,
            PasswordPolicy policy,
            Transactions transactions) {
        this.manageAccounts = manageAccounts;
        this.accounts = accounts;
        this.mail = mail;
        this.identities = identities;
        this.policy = policy;
        this.transactions = transactions;
    }

    /** Creates the account too. Where passwords are turned off, it does only that. */
    public Uni<Account> createAndInvite(Caller caller, Account account) {
        return transactions.atomically(() -> manageAccounts
                .create(caller, account)
                .call(created -> policy.enabled() ? mail.invitation(created, caller.user()) : Unis.done()));
    }

    public Uni<Account> inviteAgain(Caller caller, Username username) {
        Account admin = caller.require(Role.ADMIN);
        policy.requireEnabled();
        return transactions.atomically(() -> accounts.lock(username)
                .map(found -> found.orElseThrow(Username::unknown))
                .invoke(Account::requireOpen)
                .call(identities::requireNone)
                .call(account -> mail.invitation(account, admin)));
    }
}
